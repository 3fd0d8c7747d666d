#include "notation/time_writer.h"
#include "ui/almanac/almanac_page.h"
#include "ui/almanac/year_chart.h"
#include "ui/dialogs/limits_dialog.h"
#include "ui/look/theme.h"
#include "ui/page_base/live_view.h"
#include "ui/session/background_task.h"
#include "ui/widgets/parts.h"

namespace scaliger {

namespace {

struct YearState {
    DayNumber firstDay = 0;
    DayNumber markedDay = 0;
    QString subjectKey;            ///< The key of the target that is shown, or empty for the site.
    QString selectedKeyWhenChosen; ///< When another target is selected in the list, it becomes the subject.
};

/// Shows twelve months of nights, for the site or for one target.
class YearView : public LiveView {
public:
    explicit YearView(Session& live) : LiveView{live} {
        m_chart->described = [this](const QString& text) { m_description->setText(text); };
        m_chart->picked = [&live](const Times& times) { live.goTo(times); };
        m_description->setMinimumHeight(2 * m_description->fontMetrics().lineSpacing());
        m_description->setAlignment(Qt::AlignTop);
        m_subject->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        m_subject->setMinimumContentsLength(22);
        connect(&live.observing(), &Observing::selectionChanged, this, &YearView::markStale);
        m_hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        setLayout(column(
            {row({m_subject,
                  {},
                  named(iconButton(icons::left, Words::tr("A year earlier"), [this] { turnYear(-1); }), "earlierYear"),
                  m_months,
                  named(iconButton(icons::right, Words::tr("A year later"), [this] { turnYear(1); }), "laterYear"),
                  makeLimitsButton(live)}),
             {m_chart, 1},
             m_description,
             m_hint}));
    }

private:
    DayNumber monthsAfter(DayNumber day, int count) const {
        const auto later = moment().calendar().addMonths(day, count);
        return later ? *later : day;
    }

    void turnYear(int count) {
        m_state.firstDay = monthsAfter(m_state.firstDay, 12 * count);
        showYear();
    }

    void reload() override {
        Observing& observing = session().observing();
        const QString selectedKey = observing.selected() ? observing.selected()->key() : QString{};
        if (std::exchange(m_state.selectedKeyWhenChosen, selectedKey) != selectedKey) m_state.subjectKey = selectedKey;
        m_targets = observing.targetsToDraw(200);
        m_subject->clear();
        m_subject->addItem(Words::tr("The site’s dark hours"), QString{});
        for (const Target& target : m_targets)
            m_subject->addItem(target.name, target.key());
        m_subject->setCurrentIndex(std::max(0, m_subject->findData(m_state.subjectKey)));
        m_hint->setText(Words::tr("Times are in %1. Click a night to go to it.").arg(session().chosenZone().name()));
        m_yearIsStale = true;
    }

    void refresh() override {
        const DayNumber day = Night::currentNightDay(moment());
        const bool isNewDay = std::exchange(m_state.markedDay, day) != day;
        const bool leavesYear = isNewDay && (day < m_state.firstDay || day >= monthsAfter(m_state.firstDay, 12));
        if (leavesYear) m_state.firstDay = day - moment().calendar().dateOf(day).day + 1;
        if (isNewDay || m_yearIsStale) m_chart->markNight(day);
        if (std::exchange(m_yearIsStale, false) || leavesYear) showYear();
    }

    void showYear() {
        const DayNumber end = monthsAfter(m_state.firstDay, 12);
        const auto monthText = [this](DayNumber day) {
            const Date date = moment().calendar().dateOf(day);
            return monthName(date.month) + ' ' + yearText(date.year);
        };
        m_months->setText(monthText(m_state.firstDay) + " – " + monthText(end - 1));
        Observer observer = session().momentInChosenZone().observer();
        const auto subject = std::ranges::find(m_targets, m_state.subjectKey, &Target::key);
        observer.target = subject == m_targets.end() ? std::nullopt : std::optional{*subject};
        // The old chart must not stay under the new heading.
        m_chart->showYear({});
        m_description->setText(Words::tr("Computing the nights…"));
        m_task.start<YearOfNights>(
            [this, first = m_state.firstDay, last = std::max(end - 1, m_state.firstDay), observer] {
                return yearOfNights(first, last, observer, [this] { return m_task.isCancelled(); });
            },
            [this](const Checked<YearOfNights>& year) {
                year ? m_chart->showYear(*year) : m_description->setText(year.error().text);
            });
    }

    YearState& m_state = session().state<YearState>();
    std::vector<Target> m_targets;
    bool m_yearIsStale = true;
    BackgroundTask m_task;
    QLabel* m_hint = label({}, Tone::Muted);
    QComboBox* m_subject = named(choice(Words::tr("Site or target"), {}, 0,
                                        [this](int) {
                                            m_state.subjectKey = m_subject->currentData().toString();
                                            showYear();
                                        }),
                                 "yearSubject");
    QLabel* m_months = named(label(), "yearMonths");
    YearChart* m_chart = new YearChart;
    QLabel* m_description = named(paragraph(), "yearNight");
};

} // namespace

QWidget* makeYearView(Session& session) {
    return new YearView{session};
}

} // namespace scaliger
