#include "text/text_source.h"

#include <cstring>

namespace scaliger {
namespace {

constexpr qint64 chunkBytes = 1 << 15;

Message notText() {
    return {Words::tr("This is not a text file. Save the table as CSV.")};
}

/// UTF-16 with no mark has a zero in most of its odd bytes, or of its even ones.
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
    if (m_spool.isOpen())
        m_spool.seek(0);
    else if (!m_device.isSequential())
        m_device.seek(m_start);
    m_buffer.clear();
    m_taken = 0;
    m_bytesRead = 0;
}

QString TextSource::seekablePath() const {
    const auto* file = qobject_cast<const QFile*>(&m_device);
    return file && !file->isSequential() && !m_wide && m_start == 0 ? file->fileName() : QString{};
}

void TextSource::seek(qint64 offset) {
    rewind();
    m_device.seek(m_bytesRead = offset);
}

QByteArray TextSource::nextChunk() {
    if (m_spool.isOpen() && !m_spool.atEnd()) return m_spool.read(chunkBytes);
    QByteArray chunk{chunkBytes, Qt::Uninitialized};
    const qint64 count = m_device.read(chunk.data(), chunkBytes);
    if (count < 0) fail({Words::tr("The file cannot be read: %1.").arg(m_device.errorString())});
    chunk.resize(std::max<qint64>(count, 0));
    if (m_device.isSequential() && count > 0 &&
        !((m_spool.isOpen() || m_spool.open()) && m_spool.write(chunk) == count && m_spool.flush()))
        fail({Words::tr("The file cannot be read: %1.").arg(m_spool.errorString())});
    return chunk;
}

void TextSource::recognise(const QByteArray& start) {
    if (start.startsWith("PK\3\4") || start.startsWith("\xD0\xCF\x11\xE0"))
        return fail({Words::tr(
            "This is a spreadsheet’s own file, such as .xlsx or .ods, or an archive. Save the table as CSV.")});
    const auto marked = QStringConverter::encodingForData(start);
    m_wide = marked ? marked : unmarkedUtf16(start);
    if (marked) m_mark = QStringEncoder{*marked}(QString{QChar::ByteOrderMark});
    if (m_wide == QStringConverter::Utf8) m_wide.reset();
    if (m_wide) m_decoder.emplace(*m_wide);
}

bool TextSource::readInPlace() {
    const std::size_t kept = m_buffer.erase(0, std::exchange(m_taken, 0)).size();
    m_buffer.resize(kept + chunkBytes);
    const qint64 count = m_device.read(&m_buffer[kept], chunkBytes);
    if (count < 0) fail({Words::tr("The file cannot be read: %1.").arg(m_device.errorString())});
    m_buffer.resize(kept + static_cast<std::size_t>(std::max<qint64>(count, 0)));
    if (m_buffer.find('\0', kept) != std::string::npos) fail(notText());
    m_bytesRead += count;
    return count > 0 && !m_failure;
}

bool TextSource::readMore() {
    if (m_failure) return false;
    if (m_bytesRead > 0 && !m_wide && !m_device.isSequential()) return readInPlace();
    const QByteArray chunk = nextChunk();
    const bool first = m_bytesRead == 0;
    if (first) recognise(chunk);
    m_bytesRead += chunk.size();
    const QByteArray unmarked = first ? chunk.mid(m_mark.size()) : chunk;
    const QByteArray text = m_wide ? QString{(*m_decoder)(unmarked)}.toUtf8() : unmarked;
    const auto isControl = [](char c) { return c >= 0 && c < ' ' && (c < '\t' || c > '\r') && c != 0x1A && c != 0x1B; };
    if (!m_failure && (std::memchr(text.constData(), 0, text.size()) ||
                       (first && std::count_if(text.begin(), text.end(), isControl) * 50 > text.size())))
        fail(notText());
    if (chunk.isEmpty() || m_failure) return false;
    m_buffer.erase(0, std::exchange(m_taken, 0)).append(text.constData(), static_cast<std::size_t>(text.size()));
    return true;
}

QByteArray TextSource::encoded(std::string_view text, bool first) const {
    const QByteArray bytes = m_wide ? QByteArray{QStringEncoder{*m_wide}(toQString(text))}
                                    : QByteArray::fromRawData(text.data(), static_cast<qsizetype>(text.size()));
    return first ? m_mark + bytes : bytes;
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
