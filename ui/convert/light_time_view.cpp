#include "notation/time_writer.h"
#include "observer/light_time.h"
#include "text/numbers.h"
#include "ui/convert/convert_views.h"
#include "ui/convert/value_rows.h"
#include "ui/dialogs/target_field.h"
#include "ui/page_base/live_view.h"
#include "ui/widgets/field.h"
#include "ui/widgets/parts.h"

#include <QRegularExpression>

namespace scaliger {
namespace {

struct LightTimeRow {
    const char* key;
    QString caption;
    QString explanation;
    LightTime point;
    Scale scale;
};

struct LightTimeState {
    std::optional<QString> star; ///< As the user typed it.
    FieldDraft starDraft;
    std::map<std::pair<LightTime, Scale>, FieldDraft> drafts;
};

class LightTimeView : public LiveView {
public:
    explicit LightTimeView(Session& live) : LiveView{live} {
        if (const auto& selected = live.observing().selected(); !m_state.star)
            m_state.star = selected && std::holds_alternative<FixedStar>(selected->object) ? selected->name : "Algol";
        addTargetCompletion(m_target->keepingDraft(m_state.starDraft));
        m_target->setFont(fontOf(TextSize::Large));
        m_target->setToolTip(Words::tr(
            "A star’s light reaches the Earth up to 8 minutes before or after it reaches the Sun. Name the star, and type any one of these days: the others follow."));
        QBoxLayout* rows =
            column({row({label(m_target->accessibleName()), {m_target, 1}, {m_targetNote, 1}}, Gap::Wide), m_error},
                   Gap::Wide);
        for (const LightTimeRow& each : std::initializer_list<LightTimeRow>{
                 {"jdHere", Words::tr("JD (UTC)"), Words::tr("When the light reaches your telescope."), LightTime::None,
                  Scale::Utc},
                 {"hjdUtc", "HJD (UTC)", Words::tr("When it passes the Sun. Variable-star observers use it."),
                  LightTime::Heliocentric, Scale::Utc},
                 {"bjdTdb", "BJD (TDB)",
                  Words::tr("When it passes the solar system’s centre of mass. Transit observers use it."),
                  LightTime::Barycentric, Scale::Tdb},
                 {"bjdUtc", "BJD (UTC)", Words::tr("The same in UTC, as some older papers give it."),
                  LightTime::Barycentric, Scale::Utc}})
            rows->addLayout(makeRow(each));
        rows->addWidget(paragraph(m_target->toolTip(), Tone::Muted));
        rows->addStretch(1);
        setLayout(rows);
    }

private:
    QLayout* makeRow(const LightTimeRow& spec) {
        auto* field =
            named(new Field{spec.caption, m_error, [this, spec](const QString& text) { return goToTyped(text, spec); }},
                  spec.key);
        field->keepingDraft(m_state.drafts[{spec.point, spec.scale}])->linkToTime(session());
        m_rows.emplace_back(spec, field);
        return answerRow(field, spec.explanation);
    }

    /// Any name is taken, so that the days of the previous star never stay beside it.
    Checked<> chooseStar(const QString& name) {
        m_state.star = name;
        markStale();
        return {};
    }

    void reload() override {
        m_target->showValue(*m_state.star);
        const auto target = session().observing().find(*m_state.star);
        m_star = target ? starForLightTime(*target) : target.error();
        m_targetNote->setText(m_star ? coordinatesText(Equatorial::of(m_star->direction)) + " (J2000)"
                                     : m_star.error().text);
        m_targetNote->setForegroundRole(m_star ? QPalette::PlaceholderText : QPalette::BrightText);
    }

    Checked<> goToTyped(const QString& text, const LightTimeRow& spec) {
        if (!m_star) return m_star.error();
        static const QRegularExpression prefix{"^\\s*[HB]JD", QRegularExpression::CaseInsensitiveOption};
        const auto read = readTime(
            QString{text}.remove(prefix),
            {.rotation = session().observer().rotation, .scale = spec.scale, .habits = session().readingHabits()});
        if (!read) return read.error();
        if (read->form != TimeForm::JulianDay)
            return Message{Words::tr("Write the Julian day in full, like 2460420.41021.")};
        session().goTo(withoutLightTime(read->times.julianDate(read->scale), *m_star, spec.point, read->scale,
                                        moment().sharedObserver()));
        return {};
    }

    void refresh() override {
        for (const auto& [spec, field] : m_rows)
            field->showValue(m_star ? daysText(withLightTime(moment(), *m_star, spec.point, spec.scale),
                                               session().timeline().isPaused() ? 9 : 5)
                                    : QString{});
    }

    LightTimeState& m_state = session().state<LightTimeState>();
    QLabel* m_error = named(paragraph({}, Tone::Warning), "lightError");
    Field* m_target =
        named(new Field{Words::tr("Target"), m_error, [this](const QString& name) { return chooseStar(name); }},
              "lightTarget");
    QLabel* m_targetNote = named(paragraph({}, Tone::Muted), "lightTargetNote");
    Checked<FixedStar> m_star = Message{};
    std::vector<std::pair<LightTimeRow, Field*>> m_rows;
};

} // namespace

QWidget* makeLightTimeView(Session& session) {
    return new LightTimeView{session};
}

} // namespace scaliger
