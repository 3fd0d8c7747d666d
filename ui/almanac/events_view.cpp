#include "catalogue/target_names.h"
#include "ui/almanac/almanac_page.h"
#include "ui/almanac/list_view.h"
#include "ui/dialogs/target_field.h"

#include <QRegularExpression>

namespace scaliger {
namespace {

struct EventsState {
    QString targetText = "Algol";
    /// The elements that the user has typed, by the key of their target.
    QHash<QString, QString> typedElements;
    bool onlyObservable = true;
    FieldDraft targetDraft, elementsDraft;
};

/// Lists a target's minima or transits.
class EventsView : public AlmanacListView {
public:
    explicit EventsView(Session& live) : AlmanacListView{live, Words::tr("events")} {
        addTargetCompletion(m_target);
        m_target->setPlaceholderText(Words::tr("A name, or Name = 05:35:17 -05:23:28"));
        m_elements->setPlaceholderText(Words::tr("Paste them, like %1").arg("HJD 2457675.72 + 2.867343 E"));
        m_lookUp->hide();
        connect(m_target, &QLineEdit::textEdited, m_lookUp, &QWidget::hide);
        addListControl(named(checkBox(Words::tr("Only the observable"), m_state.onlyObservable,
                                      [this](bool on) {
                                          m_state.onlyObservable = on;
                                          markStale();
                                      }),
                             "onlyObservable"));
        addRowAction(Words::tr("Ring an alarm at the selected row, or the next"), [this] { setAlarm(); });
        setForm(row({label(Words::tr("Star"), Tone::Muted),
                     {m_target, 2},
                     m_lookUp,
                     label(Words::tr("Elements"), Tone::Muted),
                     {m_elements, 5},
                     m_keep}));
    }

private:
    Checked<Target> namedTarget() const { return session().observing().find(m_state.targetText); }

    /// Returns the target, with the elements that the user has typed for it in place of its own.
    Checked<Target> targetWithElements() const {
        const Checked<Target> found = namedTarget();
        if (!found || !m_state.typedElements.contains(found->key()))
            return found ? Checked<Target>{*found} : found.error();
        const auto elements = readElements(m_state.typedElements[found->key()]);
        if (!elements) return elements.error();
        Target target = *found;
        target.elements = std::make_shared<const Elements>(*elements);
        return target;
    }

    bool hasAnotherStarsElements() const {
        const auto own = namedTarget();
        const auto typed = targetWithElements();
        return typed && own->elements && std::abs(typed->elements->periodDays / own->elements->periodDays - 1) > 0.01;
    }

    Checked<> chooseTarget(const QString& text) {
        const auto target = session().observing().find(text);
        m_lookUp->setVisible(!target && isUnknownName(text));
        if (!target) return target.error();
        // Elements that were pasted over another star's own were meant for the star that is named next.
        if (hasAnotherStarsElements()) {
            const QString typed = m_state.typedElements.take(namedTarget()->key());
            m_state.typedElements.insert(target->key(), typed);
        }
        m_state.targetText = text;
        markStale();
        return {};
    }

    Checked<> chooseElements(const QString& pasted) {
        // Elements often come with their star's name before them.
        static const QRegularExpression starFirst{
            R"(^\s*(.+?)\s*(?::\s|[\s,;]+(?=Min\b|[HB]JD|JD|T0\b|Epoch\b))(.*)$)"};
        const auto match = starFirst.match(pasted);
        const bool namesStar = match.hasMatch() && session().observing().find(match.captured(1));
        if (namesStar) m_state.targetText = match.captured(1);
        const QString text = namesStar ? match.captured(2).trimmed() : pasted;
        const auto target = namedTarget();
        if (!target) return target.error();
        if (text.trimmed().isEmpty())
            m_state.typedElements.remove(target->key());
        else if (const auto read = readElements(text); !read)
            return read.error();
        else
            m_state.typedElements.insert(target->key(), text);
        markStale();
        return {};
    }

    void lookUp() {
        showText(errorLabel(), Words::tr("Asking CDS…"));
        lookUpTarget(this, session(), m_target->text(), [this](const Checked<Target>& target) {
            showFailure(errorLabel(), target);
            if (target) m_target->submit();
        });
    }

    void keep() {
        const auto target = targetWithElements();
        if (const Checked<> added = target ? session().observing().addTargets({*target}) : target.error(); !added)
            return session().report(added);
        m_state.typedElements.remove(target->key());
        m_state.targetText = target->name;
        session().showStatus(
            Words::tr("%1 is in your list of targets, with these elements.").arg(directionIsolated(target->name)));
        markStale();
    }

    void setAlarm() {
        const auto target = targetWithElements();
        const auto listed = nextListedMoment();
        if (!target || !listed)
            return session().report(Message{Words::tr("This list has no event that is still to come.")});
        const Checked<> set = session().observing().setAlarm(
            {.kind = Alarm::Event, .target = *target, .id = Alarms::newId()}, *listed - std::chrono::seconds{1});
        if (!set) return session().report(set);
        const Moment due = session().momentInChosenZone().at(*listed);
        session().showStatus(Words::tr("An alarm is set for %1 at %2. It rings if Scaliger is open.")
                                 .arg(shortDayText(due.wallTime().day, due.calendar()), wallMinuteText(*listed, due)));
    }

    Checked<Job> job() override {
        const auto own = namedTarget();
        const auto target = targetWithElements();
        const bool isTyped = own && m_state.typedElements.contains(own->key());
        m_target->showValue(m_state.targetText);
        m_elements->showValue(isTyped ? m_state.typedElements[own->key()]
                                      : (own && own->elements ? own->elements->text() : QString{}));
        m_keep->setVisible(isTyped);
        if (!target) return target.error();
        if (hasAnotherStarsElements())
            return Message{
                Words::tr("This is not the period of %1. If these elements are another star’s, type its name.")
                    .arg(directionIsolated(own->name))};
        return Job{[target = *target, only = m_state.onlyObservable](DayRange days, const Observer& observer,
                                                                     const IsCancelled& isCancelled) {
            return almanacOfEvents(days, target, only, observer, isCancelled);
        }};
    }

    EventsState& m_state = session().state<EventsState>();
    Field* m_target =
        named((new Field{Words::tr("Star"), errorLabel(), [this](const QString& text) { return chooseTarget(text); }})
                  ->keepingDraft(m_state.targetDraft),
              "eventTarget");
    Field* m_elements = named(
        (new Field{Words::tr("Elements"), errorLabel(), [this](const QString& text) { return chooseElements(text); }})
            ->keepingDraft(m_state.elementsDraft),
        "elements");
    QPushButton* m_lookUp = named(button(Words::tr("Look up at CDS"), [this] { lookUp(); }), "lookUpStar");
    QPushButton* m_keep = named(button(Words::tr("Keep in my list"), [this] { keep(); }), "keepElements");
};

} // namespace

QWidget* makeEventsView(Session& session) {
    return new EventsView{session};
}

} // namespace scaliger
