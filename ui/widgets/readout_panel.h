#pragma once

#include "text/quantity_writer.h"
#include "ui/widgets/readout.h"

namespace scaliger {

/// Local sidereal time in large digits, over rows of other quantities. The type grows with the panel.
class ReadoutPanel : public QWidget {
public:
    /// Keys that name no quantity are passed over. Greenwich sidereal time follows `kind`, if only one is asked for.
    void setRows(SiderealKind kind, QStringList keys);
    void showMoment(const Moment& moment, Detail detail);
    /// The height at which the type is as large as this width allows.
    int heightForWidth(int width) const override;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    double heightInUnits() const;
    void arrange();

    std::vector<std::pair<const Quantity*, Readout*>> m_rows;
    std::optional<Moment> m_moment;
    std::optional<std::tuple<const Observer*, DayNumber, DayNumber, Duration>> m_captionsFor;
};

} // namespace scaliger
