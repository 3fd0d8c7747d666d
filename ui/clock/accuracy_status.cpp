#include "ui/clock/accuracy_status.h"

#include "text/numbers.h"
#include "ui/dialogs/data_dialog.h"

namespace scaliger {

AccuracyStatus::AccuracyStatus(Session& live) : LiveView{live, &Session::minuteChanged} {
    m_text->setContentsMargins(px(7), px(2), 0, 0);
    setLayout(row({m_text}));
}

void AccuracyStatus::refresh() {
    const Times& times = moment().times();
    const QStringList sentences{Words::tr("Accuracy: %1 (Earth’s rotation measured)"),
                                Words::tr("Accuracy: %1 (Earth’s rotation predicted)"),
                                Words::tr("Accuracy: %1 (Earth’s rotation estimated)"),
                                Words::tr("Accuracy: %1 (Earth’s rotation set by you)")};
    // Before 1960 the time itself was read from the Earth's rotation, so no measure of it is needed.
    const bool takenAsUt1 =
        !times.taiMinusUtcSeconds() && times.ut1Source != Ut1Source::Given && times.ut1UncertaintySeconds == 0;
    const QString sentence = takenAsUt1 ? Words::tr("Accuracy: %1 (time read as Universal Time, UT1)")
                                        : sentences.at(static_cast<int>(times.ut1Source));
    QStringList lines{sentence.arg("±" + QString{nbsp} + uncertaintyText(siderealUncertaintySeconds(times)))};
    if (session().timeline().isLive()) lines << synchronisationText();
    if (const Zone& zone = session().observer().zone;
        session().settings()[setting::zone] != ZoneChoice::Site && zone.isCityMeanTimeAt(times.utc))
        lines << cityMeanTimeNote(zone);
    m_text->setText(lines.join('\n'));
}

} // namespace scaliger
