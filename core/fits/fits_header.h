#pragma once

#include "text/words.h"

#include <QIODevice>

#include <optional>
#include <string>

namespace scaliger {

/// The header of a FITS file: cards of 80 characters, in blocks of 2,880 bytes.
class FitsHeader {
public:
    static constexpr std::size_t mostBlocks = 1000;

    /// Reads the first header. If that has no image, as in a compressed `.fz` file, it also reads the next. It reads
    /// nothing of the image.
    static Checked<FitsHeader> read(QIODevice& device);

    /// Returns a keyword's value, without its quotation marks. It is empty if the keyword is not there.
    QString text(std::string_view keyword) const;
    std::optional<double> number(std::string_view keyword) const;
    /// Returns what follows the slash after a keyword's value.
    QString comment(std::string_view keyword) const;
    /// Returns the first of these keywords that has a value, or an empty one.
    std::string_view firstOf(std::initializer_list<std::string_view> keywords) const;

    /// The size that the file must have to hold its first image.
    double leastFileBytes() const { return m_leastFileBytes; }

private:
    /// Adds the cards up to the next END.
    Checked<> readCards(QIODevice& device);
    /// Returns a card's value as it is written, and its comment.
    std::pair<std::string_view, std::string_view> valueAndComment(std::string_view keyword) const;

    std::string m_cards;
    double m_leastFileBytes = 0;
};

} // namespace scaliger
