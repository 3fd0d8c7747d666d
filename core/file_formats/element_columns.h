#pragma once

#include <QStringList>

namespace scaliger {

/// The columns of a list of targets that give their elements. An absent one has the index −1.
struct ElementColumns {
    ElementColumns() = default;
    explicit ElementColumns(const QStringList& headings);

    /// Returns a row's elements as one text, which is empty if the row has none.
    QString textOf(const QStringList& cells) const;

    qsizetype whole = -1, epoch = -1, period = -1, epochError = -1, periodError = -1, duration = -1, source = -1;
    QString epochHeading, periodUnit, durationUnit;
};

} // namespace scaliger
