#pragma once

#include "quantities/quantity_writer.h"
#include "ui/widgets/readout.h"

namespace scaliger {

/// Shows local sidereal time in large digits, above rows of other quantities. The text grows with the panel.
class ReadoutPanel : public QWidget {
public:
    /// Sets the quantities to show. Unknown keys are ignored. If `kind` is mean, apparent Greenwich sidereal time is
    /// replaced by the mean one, unless `keys` has both.
    void setRows(SiderealKind kind, QStringList keys);
    /// Puts sentences under the sidereal time, and gives the captions their plainest form. Empty text removes them.
    void setExplanation(const QString& text);
    /// Uses everyday words, and puts the explanation under the second row, which should be the civil time.
    void setForPublic() { m_isForPublic = true; }
    /// Call it when the site or the target changes, since captions name them.
    void forgetCaptions() { m_captionsCacheKey.reset(); }
    void showMoment(const Moment& moment, Detail detail);
    /// The panel's width and height, in the units of `Readout::setUnit`.
    static constexpr double widthInUnits = 26.5;
    double heightInUnits() const;

    /// If this is set before `setRows`, each value has a button that calls it.
    std::function<void(const Quantity&, QWidget* button)> helpRequested;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void arrange();

    struct Row {
        const Quantity* quantity;
        Readout* readout;
        QWidget* helpButton; ///< It may be null.
    };
    std::vector<Row> m_rows;
    Readout* m_explanation = nullptr;
    bool m_isForPublic = false;
    std::optional<Moment> m_moment;
    std::optional<std::tuple<DayNumber, DayNumber, Duration>> m_captionsCacheKey;
};

} // namespace scaliger
