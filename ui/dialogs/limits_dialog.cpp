#include "ui/dialogs/limits_dialog.h"

#include "text/numbers.h"
#include "ui/dialogs/horizon_editor.h"
#include "ui/widgets/form.h"

namespace scaliger {
namespace {

QComboBox* makeTwilightChoice(double sunBelowDegrees) {
    QComboBox* box = named(choice(Words::tr("Darkness"), {}, 0, [](int) {}), "sunBelow");
    box->addItem(Words::tr("Full darkness: the Sun below −18°"), -18.0);
    box->addItem(Words::tr("Nearly dark: the Sun below −12°"), -12.0);
    box->addItem(Words::tr("First stars: the Sun below −6°"), -6.0);
    box->addItem(Words::tr("From sunset to sunrise"), 0.0);
    box->addItem(Words::tr("By day too, as for radio"), Limits::anyDaylight);
    if (box->findData(sunBelowDegrees) < 0)
        box->addItem(Words::tr("The Sun below %1°").arg(sunBelowDegrees), sunBelowDegrees);
    box->setCurrentIndex(box->findData(sunBelowDegrees));
    return box;
}

/// Reads a field into `result`, which keeps its default if the field is empty. Returns false if it is refused.
template <class Reader, class Value> bool readLimit(Form& form, QLineEdit* field, Reader reader, Value& result) {
    if (field->text().trimmed().isEmpty()) return form.check(field, Checked<>{});
    const auto read = reader(field->text());
    if (read) result = *read;
    return form.check(field, read);
}

void editLimits(QWidget* parent, Session& session) {
    const Limits& shown = session.observer().limits;
    const auto like = [](const QString& example) { return Words::tr("None. Type it like %1").arg(example); };
    auto* form = new Form;
    QLineEdit* altitude = named(
        form->addLine(Words::tr("Least altitude"), QString::number(shown.leastAltitudeDegrees) + "°", like("30°")),
        "leastAltitude");
    const QComboBox* twilight = form->add(Words::tr("Darkness"), makeTwilightChoice(shown.sunBelowDegrees));
    QLineEdit* hours =
        named(form->addLine(Words::tr("Hour angles of the mount"),
                            shown.hourAngleHours
                                ? QString{"%1, %2"}.arg(shown.hourAngleHours->first).arg(shown.hourAngleHours->second)
                                : QString{},
                            like("-4, 4")),
              "hourAngles");
    QLineEdit* height =
        named(form->addLine(Words::tr("Height above the land around"),
                            shown.aboveLandMetres > 0 ? QString::number(shown.aboveLandMetres) + " m" : QString{},
                            like("900 m")),
              "aboveLand");
    height->setToolTip(
        Words::tr("From a summit, the Sun sets later and rises earlier. This is not the height above the sea."));
    auto* editor = new HorizonEditor{shown.horizon};
    const auto save = [=, &session] {
        Limits limits{.leastAltitudeDegrees = 0, .sunBelowDegrees = twilight->currentData().toDouble()};
        const auto horizon = editor->horizon();
        const std::array accepted{readLimit(*form, altitude, readAltitude, limits.leastAltitudeDegrees),
                                  readLimit(*form, hours, readHourAngleLimits, limits.hourAngleHours),
                                  readLimit(*form, height, readHeightAboveLand, limits.aboveLandMetres)};
        if (!horizon || std::ranges::count(accepted, false) > 0) return false;
        limits.horizon = *horizon;
        session.setLimits(limits);
        return true;
    };
    openFormDialog(parent, Words::tr("Your limits at %1").arg(directionIsolated(session.observer().site.name())),
                   column({form, editor}, Gap::Wide), Words::tr("Save"), save, 700);
}

} // namespace

QPushButton* makeLimitsButton(Session& session) {
    QPushButton* opener = named(button(Words::tr("Limits…"), {}), "limits");
    opener->setToolTip(Words::tr("Your least altitude, your twilight and your horizon at this site."));
    QObject::connect(opener, &QPushButton::clicked, opener, [opener, &session] { editLimits(opener, session); });
    return opener;
}

} // namespace scaliger
