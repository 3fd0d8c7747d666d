#include "tables/text_source.h"

#include <QDir>
#include <cstring>

namespace scaliger {
namespace {

constexpr qint64 chunkBytes = 1 << 15;

Message notText() {
    return {Words::tr("This is not a text file. Save the table as CSV.")};
}

bool hasManyControlCharacters(std::string_view text) {
    const auto isControl = [](char c) { return c >= 0 && c < ' ' && (c < '\t' || c > '\r') && c != 0x1A && c != 0x1B; };
    return std::count_if(text.begin(), text.end(), isControl) * 50 > std::ssize(text);
}

/// UTF-16 with no byte-order mark has a zero in most of its odd bytes, or of its even ones.
std::optional<QStringConverter::Encoding> unmarkedUtf16(const QByteArray& start) {
    std::array<qsizetype, 2> zeros{};
    const qsizetype count = std::min<qsizetype>(start.size(), 2000);
    for (qsizetype i = 0; i < count; ++i)
        zeros.at(i % 2) += start[i] == 0 ? 1 : 0;
    if (std::max(zeros[0], zeros[1]) * 3 <= count || std::min(zeros[0], zeros[1]) * 20 > count) return std::nullopt;
    return zeros[1] > zeros[0] ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

} // namespace

TextSource::TextSource(QIODevice& device) : m_device{device}, m_start{device.pos()} {}

void TextSource::rewind() {
    if (m_pipeCopy.isOpen())
        m_pipeCopy.seek(0);
    else if (!m_device.isSequential())
        m_device.seek(m_start);
    m_taken = m_filled = 0;
    m_bytesRead = 0;
}

char* TextSource::roomFor(std::size_t count) {
    m_filled -= m_taken;
    std::memmove(m_buffer.data(), m_buffer.data() + std::exchange(m_taken, 0), m_filled);
    // The extra bytes are for the unfinished line that is pending, so that the buffer seldom has to grow.
    if (m_buffer.size() < m_filled + count) m_buffer.resize(m_filled + count + 1024);
    return m_buffer.data() + m_filled;
}

std::string_view TextSource::readChunk() {
    const auto failOn = [this](const QIODevice& device) {
        fail({Words::tr("The file cannot be read: %1.").arg(device.errorString())});
    };
    char* room = roomFor(chunkBytes);
    const bool again = m_pipeCopy.isOpen() && !m_pipeCopy.atEnd();
    QIODevice& device = again ? m_pipeCopy : m_device;
    const qint64 count = device.read(room, chunkBytes);
    if (count < 0) failOn(device);
    if (count <= 0) return {};
    if (!again && m_device.isSequential() &&
        !((m_pipeCopy.isOpen() || m_pipeCopy.open()) && m_pipeCopy.write(room, count) == count && m_pipeCopy.flush()))
        fail(
            {Words::tr(
                 "What comes through a pipe is kept in the temporary folder %1, which is full or read-only. Give the file by its name instead.")
                 .arg(QDir::tempPath())});
    return {room, static_cast<std::size_t>(count)};
}

void TextSource::detectEncoding(const QByteArray& start) {
    if (start.startsWith("PK\3\4") || start.startsWith("\xD0\xCF\x11\xE0"))
        return fail({Words::tr(
            "This is a spreadsheet’s own file, such as .xlsx or .ods, or an archive. Save the table as CSV.")});
    const auto marked = QStringConverter::encodingForData(start);
    m_wideEncoding = marked ? marked : unmarkedUtf16(start);
    if (marked) m_byteOrderMark = QStringEncoder{*marked}(QString{QChar::ByteOrderMark});
    if (m_wideEncoding == QStringConverter::Utf8) m_wideEncoding.reset();
    if (m_wideEncoding) m_decoder.emplace(*m_wideEncoding);
}

bool TextSource::readMore() {
    if (m_failure) return false;
    std::string_view text = readChunk();
    if (text.empty()) return false;
    const bool first = m_bytesRead == 0;
    m_bytesRead += std::ssize(text);
    if (first) {
        detectEncoding(QByteArray::fromRawData(text.data(), std::ssize(text)));
        text.remove_prefix(std::min(text.size(), static_cast<std::size_t>(m_byteOrderMark.size())));
    }
    if (m_wideEncoding || (first && !m_byteOrderMark.isEmpty())) {
        const QByteArray bytes{text.data(), std::ssize(text)};
        const QByteArray plain = m_wideEncoding ? QString{(*m_decoder)(bytes)}.toUtf8() : bytes;
        char* room = roomFor(static_cast<std::size_t>(plain.size()));
        text = {room, std::copy(plain.begin(), plain.end(), room)};
    }
    if (!m_failure && (text.find('\0') != std::string_view::npos || (first && hasManyControlCharacters(text))))
        fail(notText());
    m_filled += text.size();
    return !m_failure;
}

QByteArray TextSource::encoded(std::string_view text, bool first) const {
    const QByteArray bytes = m_wideEncoding ? QByteArray{QStringEncoder{*m_wideEncoding}(toQString(text))}
                                            : QByteArray::fromRawData(text.data(), static_cast<qsizetype>(text.size()));
    return first ? m_byteOrderMark + bytes : bytes;
}

QString decodedText(std::string_view bytes) {
    const QByteArrayView view{bytes.data(), static_cast<qsizetype>(bytes.size())};
    if (view.isValidUtf8()) return QString::fromUtf8(view);
    static constexpr QStringView high = u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";
    QString text = QString::fromLatin1(view);
    for (QChar& letter : text)
        if (letter.unicode() >= 0x80 && letter.unicode() < 0xA0) letter = high[letter.unicode() - 0x80];
    return text;
}

} // namespace scaliger
