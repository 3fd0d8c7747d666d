#pragma once

#include <QByteArrayList>

namespace scaliger {

/// Returns a FITS header with these cards, which are separated by bars, like "OBJECT='M 42'|EXPTIME=300".
inline QByteArray fitsHeader(const QByteArray& cards, const QByteArray& first = "SIMPLE=T|BITPIX=8|NAXIS=0") {
    QByteArray header;
    for (const QByteArray& card : (first + '|' + cards).split('|'))
        if (const qsizetype equals = card.indexOf('='); equals > 0)
            header += (card.first(equals).leftJustified(8) + "= " + card.sliced(equals + 1)).leftJustified(80);
    header += "END";
    return header.leftJustified((header.size() + 2879) / 2880 * 2880);
}

} // namespace scaliger
