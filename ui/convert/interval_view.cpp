#include "notation/time_writer.h"
#include "quantities/quantity_reader.h"
#include "text/numbers.h"
#include "ui/convert/convert_views.h"
#include "ui/convert/value_rows.h"
#include "ui/widgets/form.h"

namespace scaliger {
namespace {

struct IntervalState {
    TypedText from{"2000-01-01"};
    TypedText to;
};

class IntervalView : public LiveView {
public:
    explicit IntervalView(Session& live) : LiveView{live} {
        const auto result = [](QLabel* figure, const QString& caption, const QString& explanation) {
            QLabel* title = label(caption);
            title->setFont(fontOf(TextSize::Large));
            return column({title, row({figure, copyButton(figure, caption), {}}), paragraph(explanation, Tone::Muted)},
                          Gap::None);
        };
        m_days->setFont(figureFont(TextSize::Display));
        auto& state = live.state<IntervalState>();
        setLayout(column({result(m_days, Words::tr("Days"), Words::tr("The difference of the two Julian days.")),
                          row({{makeEndpointInput(m_endpoints[0], Words::tr("From"), "intervalFrom", state.from), 1},
                               {makeEndpointInput(m_endpoints[1], Words::tr("To"), "intervalTo", state.to), 1}},
                              Gap::Section),
                          result(m_seconds, Words::tr("Seconds elapsed"),
                                 Words::tr("As an atomic clock counts them, leap seconds included.")),
                          {}},
                         Gap::Section));
    }

private:
    /// The widgets for the start or the end of the interval.
    struct Endpoint {
        QLineEdit* field = nullptr;
        QLabel* note = nullptr;
    };

    QLayout* makeEndpointInput(Endpoint& end, const QString& caption, const QString& name, TypedText& kept) const {
        end.field = named(
            keepingText(lineEdit(caption, {}, Words::tr("The moment set at the bottom of the window")), kept), name);
        end.note = paragraph({}, Tone::Muted);
        end.note->setAlignment(Qt::AlignTop);
        connect(end.field, &QLineEdit::textChanged, this, &IntervalView::refresh);
        return column({label(caption), end.field, {end.note, 1}}, Gap::Tight);
    }

    std::optional<Times> read(const Endpoint& end) const {
        const bool empty = end.field->text().trimmed().isEmpty();
        const auto typed = empty ? ReadTime{moment().times()} : readTime(end.field->text(), session().timeContext());
        end.note->setForegroundRole(typed ? QPalette::PlaceholderText : QPalette::BrightText);
        const Zone zone = session().chosenZone();
        if (empty)
            end.note->setText(dateTimeText(zone.wallTime(typed->times.utc), moment().calendar()) + ' ' +
                              zone.abbreviationAt(typed->times.utc));
        else
            end.note->setText(typed ? howItWasRead(*typed, moment().calendar()) : typed.error().text);
        return typed ? std::optional{typed->times} : std::nullopt;
    }

    void refresh() override {
        const auto from = read(m_endpoints[0]);
        const auto to = read(m_endpoints[1]);
        m_days->setEnabled(from && to);
        m_seconds->setEnabled(from && to);
        if (!from || !to) {
            m_days->setText("—");
            m_seconds->setText("—");
            return;
        }
        const JulianDate start = from->julianDate();
        const JulianDate end = to->julianDate();
        const double days = end.whole - start.whole + (end.fraction - start.fraction);
        m_days->setText(numberText(days, days == std::round(days) ? 0 : 6));
        // Before atomic clocks, seconds can only be counted through ΔT.
        const auto uncertaintySecondsOf = [](const Times& times) {
            return times.taiMinusUtcSeconds() ? 0 : times.deltaTUncertaintySeconds;
        };
        const double uncertainty =
            from->tt == to->tt ? 0 : std::hypot(uncertaintySecondsOf(*from), uncertaintySecondsOf(*to));
        const Duration span = to->tt - from->tt;
        const bool whole = span % std::chrono::seconds{1} == Duration{} || !session().timeline().isPaused();
        const int decimals = whole ? 0 : 6;
        m_seconds->setText(uncertainty > 0 ? numberText(toSeconds(span), meaningfulDecimals(uncertainty)) + " ± " +
                                                 uncertaintyText(uncertainty)
                                           : numberText(toSeconds(span), decimals));
    }

    std::array<Endpoint, 2> m_endpoints;
    QLabel* m_days = named(label({}, Tone::Figure), "days");
    QLabel* m_seconds = named(label({}, Tone::Figure), "seconds");
};

} // namespace

QWidget* makeIntervalView(Session& session) {
    return new IntervalView{session};
}

} // namespace scaliger
