#include "fits/fits_header.h"

#include "tables/text_source.h"

#include <cmath>
#include <cstring>

namespace scaliger {
namespace {

constexpr std::size_t fitsCardBytes = 80;
constexpr std::size_t fitsBlockBytes = 2880;

} // namespace

Checked<> FitsHeader::readCards(QIODevice& device) {
    for (std::size_t block = 0; block < mostBlocks; ++block) {
        const std::size_t start = m_cards.size();
        m_cards.resize(start + fitsBlockBytes);
        const auto count = static_cast<std::size_t>(std::max<qint64>(device.read(&m_cards[start], fitsBlockBytes), 0));
        if (start == 0 && !m_cards.starts_with("SIMPLE  ="))
            return Message{m_cards.starts_with("\x1F\x8B")
                               ? Words::tr("This file is compressed with gzip. Unpack it first.")
                               : Words::tr("This is not a FITS file.")};
        for (std::size_t at = start; at + fitsCardBytes <= start + count; at += fitsCardBytes) {
            const std::string_view keyword = std::string_view{m_cards}.substr(at, 8);
            if (std::ranges::any_of(keyword, [](char c) { return c < ' ' || c > '~'; }))
                return Message{Words::tr("This file’s header is damaged.")};
            if (keyword != "END     ") continue;
            m_cards.resize(at);
            return {};
        }
        if (count < fitsBlockBytes) return Message{Words::tr("This file ends before its header does.")};
    }
    return Message{Words::tr("This file’s header has more than 36,000 cards, which is more than Scaliger reads.")};
}

Checked<FitsHeader> FitsHeader::read(QIODevice& device) {
    FitsHeader header;
    if (const auto cards = header.readCards(device); !cards) return cards.error();
    const double axes = header.number("NAXIS").value_or(0);
    if (axes == 0 && !device.atEnd()) {
        const std::size_t primarySize = header.m_cards.size();
        const auto cards = header.readCards(device);
        if (!cards) header.m_cards.resize(primarySize);
        if (!cards && header.text("DATE-OBS").isEmpty()) return cards.error();
    }
    double imageBytes = axes > 0 ? std::abs(header.number("BITPIX").value_or(0)) / 8 : 0;
    for (int axis = 1; axis <= axes && axis <= 9; ++axis)
        imageBytes *= header.number("NAXIS" + std::to_string(axis)).value_or(0);
    header.m_leastFileBytes = imageBytes > 0 ? static_cast<double>(device.pos()) + imageBytes : 0;
    return header;
}

std::pair<std::string_view, std::string_view> FitsHeader::valueAndComment(std::string_view keyword) const {
    std::array<char, 9> start{' ', ' ', ' ', ' ', ' ', ' ', ' ', ' ', '='};
    std::ranges::copy(keyword.substr(0, 8), start.begin());
    for (std::size_t at = 0; at < m_cards.size() && !keyword.empty(); at += fitsCardBytes) {
        if (std::memcmp(&m_cards[at], start.data(), start.size()) != 0) continue;
        std::string_view rest = std::string_view{m_cards}.substr(at + start.size(), fitsCardBytes - start.size());
        rest.remove_prefix(std::min(rest.find_first_not_of(' '), rest.size()));
        if (!rest.starts_with('\''))
            return {rest.substr(0, rest.find('/')), rest.substr(std::min(rest.find('/'), rest.size()))};
        std::size_t close = rest.find('\'', 1);
        while (close < rest.size() - 1 && rest[close + 1] == '\'') // A doubled quotation mark stands for one.
            close = rest.find('\'', close + 2);
        if (close >= rest.size())
            return {rest, {}}; // It keeps its quotation mark, so that a cut time is not read as another.
        return {rest.substr(1, close - 1), rest.substr(close)};
    }
    return {};
}

QString FitsHeader::text(std::string_view keyword) const {
    const std::string_view value = valueAndComment(keyword).first;
    return value.empty() ? QString{} : decodedText(value).replace("''", "'").simplified();
}

QString FitsHeader::comment(std::string_view keyword) const {
    return decodedText(valueAndComment(keyword).second).section('/', 1).simplified();
}

std::optional<double> FitsHeader::number(std::string_view keyword) const {
    bool isNumber = false;
    const double value = text(keyword).replace('D', 'E').replace(',', '.').toDouble(&isNumber);
    return isNumber && std::isfinite(value) ? std::optional{value} : std::nullopt;
}

std::string_view FitsHeader::firstOf(std::initializer_list<std::string_view> keywords) const {
    for (const std::string_view keyword : keywords)
        if (valueAndComment(keyword).first.find_first_not_of(' ') != std::string_view::npos) return keyword;
    return {};
}

} // namespace scaliger
