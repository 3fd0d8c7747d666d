#pragma once

#include "text/words.h"

#include <QIODevice>
#include <QStringConverter>
#include <QTemporaryFile>

namespace scaliger {

/// The lines of a text file as people save it, read a piece at a time. UTF-16 and UTF-32 become UTF-8. Other bytes
/// are left as they are, so that a copy keeps the file's own encoding.
class TextSource {
public:
    static constexpr std::size_t longestLine = 1 << 20;

    /// The device is open. A device that cannot seek, such as a pipe, is copied to a temporary file so that it can be
    /// read again.
    explicit TextSource(QIODevice& device);
    void rewind();

    /// The text that has been read and not yet taken. It may end in the middle of a line.
    std::string_view pending() const { return {m_buffer.data() + m_taken, m_filled - m_taken}; }
    void take(std::size_t count) { m_taken += count; }

    /// Adds a chunk to `pending`, which makes earlier views of it invalid. Returns false at the end, or on a failure.
    bool readMore();
    void fail(const Message& why) { m_failure = why; }
    bool hasFailed() const { return m_failure.has_value(); }
    const Message& error() const { return m_failure.value(); }
    qint64 bytesRead() const { return m_bytesRead; }

    /// Converts text back to the file's own encoding. The result may share `text`'s bytes. `first` puts the byte-order
    /// mark in front.
    QByteArray encoded(std::string_view text, bool first) const;

private:
    /// Makes room for `count` bytes after the pending ones, and returns where it starts.
    char* roomFor(std::size_t count);
    /// Reads the file's next bytes into that room, with no decoding.
    std::string_view readChunk();
    void detectEncoding(const QByteArray& start);

    QIODevice& m_device;
    qint64 m_start;
    QTemporaryFile m_pipeCopy;
    std::optional<QStringConverter::Encoding> m_wideEncoding;
    std::optional<QStringDecoder> m_decoder;
    QByteArray m_byteOrderMark;
    std::string m_buffer;
    std::size_t m_taken = 0, m_filled = 0; ///< The pending part of the buffer, which never shrinks.
    qint64 m_bytesRead = 0;
    std::optional<Message> m_failure;
};

/// Decodes the bytes as UTF-8 if they are valid UTF-8, and as Windows-1252 otherwise.
QString decodedText(std::string_view bytes);

} // namespace scaliger
