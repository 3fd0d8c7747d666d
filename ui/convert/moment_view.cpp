#include "quantities/quantity_reader.h"
#include "text/numbers.h"
#include "ui/convert/convert_views.h"
#include "ui/convert/value_rows.h"
#include "ui/widgets/field.h"
#include "ui/widgets/parts.h"

#include <QGridLayout>

namespace scaliger {
namespace {

/// The quantities that stand first, in large type.
constexpr std::array<std::string_view, 3> mainQuantityKeys{"civil", "jd", "last_h"};

struct MomentState {
    TypedText anyTime;
    bool anyTimeWasRefused = false;
    bool showsAllForms = false;
    std::map<std::string_view, FieldDraft> drafts; ///< By the quantity's key.
};

class MomentView : public LiveView {
public:
    explicit MomentView(Session& live) : LiveView{live} {
        m_anyTime->setFont(fontOf(TextSize::Large));
        connect(m_anyTime, &QLineEdit::returnPressed, this, [this] { goToTypedTime(true); });
        // Show no error while the user is still typing, because incomplete text is expected to be invalid.
        connect(m_anyTime, &QLineEdit::textEdited, this, [this] { goToTypedTime(false); });

        QBoxLayout* answers = column({}, Gap::Wide);
        for (const std::string_view key : mainQuantityKeys) {
            const Quantity& quantity = *findQuantity(key);
            const auto [field, error] = makeField(quantity);
            answers->addLayout(column({answerRow(field, quantity.explanation), error}, Gap::Tight));
        }
        m_toggle = named(button({}, [this] { showAllForms(!m_state.showsAllForms); }), "allForms");
        setLayout(
            column({column({m_anyTime, m_error, m_interpretation}, Gap::Tight),
                    {scrolling(holder(column({answers, row({m_toggle, {}}), m_otherForms, {}}, Gap::Section))), 1}},
                   Gap::Wide));
        showAllForms(m_state.showsAllForms);
    }

private:
    void showAllForms(bool shown) {
        m_state.showsAllForms = shown;
        m_toggle->setText(shown ? Words::tr("Hide the other forms")
                                : Words::tr("Show all the other forms: MJD, UTC, TT, Unix time…"));
        if (shown && !m_otherForms->layout()) m_otherForms->setLayout(makeOtherForms());
        m_otherForms->setVisible(shown);
        refresh();
    }

    QLayout* makeOtherForms() {
        std::map<int, std::vector<const Quantity*>> byRank;
        for (const Quantity& quantity : quantities())
            if (quantity.topic != topics::target && std::ranges::count(mainQuantityKeys, quantity.key) == 0)
                byRank[quantity.topic.rank].push_back(&quantity);
        QBoxLayout* sections = column({}, Gap::Section);
        for (const auto& [rank, members] : byRank) {
            auto* grid = new QGridLayout;
            grid->setHorizontalSpacing(px(Gap::Section));
            grid->setVerticalSpacing(px(Gap::Wide));
            for (int cell = 0; const Quantity* quantity : members) {
                grid->addLayout(cellFor(*quantity), cell / 2, cell % 2, Qt::AlignTop);
                ++cell;
            }
            grid->setColumnStretch(0, 1);
            grid->setColumnStretch(1, 1);
            sections->addLayout(column({label(members.front()->topic.name(), Tone::Heading), grid}));
        }
        return sections;
    }

    /// Returns the quantity's field, and the label for its errors.
    std::pair<Field*, QLabel*> makeField(const Quantity& quantity) {
        QLabel* error = named(paragraph({}, Tone::Warning), "error-" + toQString(quantity.key));
        auto* field = named(new Field{quantity.label, error,
                                      [this, &quantity](const QString& text) -> Checked<> {
                                          const auto times =
                                              readQuantity(quantity, text, shownMoment(), session().readingHabits());
                                          if (times) session().goTo(*times);
                                          return times;
                                      }},
                            toQString(quantity.key));
        field->keepingDraft(m_state.drafts[quantity.key])->linkToTime(session());
        field->setReadOnly(!isEditable(quantity));
        field->setFrame(isEditable(quantity));
        m_fields.emplace_back(&quantity, field);
        return {field, error};
    }

    QLayout* cellFor(const Quantity& quantity) {
        const auto [field, error] = makeField(quantity);
        field->setMinimumSize(px(252), px(32));
        return column({row({{paragraph(quantity.label), 2}, {field, 3}, copyButton(field, quantity.label)}, Gap::Tight),
                       error, paragraph(quantity.explanation, Tone::Muted)},
                      Gap::Tight);
    }

    void goToTypedTime(bool showsError) {
        m_state.anyTimeWasRefused = !session().goTo(m_anyTime->text(), session().timeContext()) && showsError;
        reload();
    }

    /// Says how the text is read, or else in which zone it will be.
    void reload() override {
        const auto read = readTime(m_anyTime->text(), session().timeContext());
        showFailure(m_error, m_state.anyTimeWasRefused ? read : Checked<>{});
        m_typedTime = read ? std::optional{*read} : std::nullopt;
        showInterpretation();
    }

    /// Once the time has moved on, what was typed no longer describes the values under it.
    void showInterpretation() {
        m_interpretation->setText(
            m_typedTime && m_typedTime->times.tt == session().moment().times().tt
                ? howItWasRead(*m_typedTime, moment().calendar())
                : Words::tr("A time that names no zone is read in %1.").arg(session().chosenZone().name()));
    }

    /// Returns the moment to show. While time is running it is rounded down to a whole second, because the microseconds
    /// at which a tick happens mean nothing.
    Moment shownMoment() const {
        DayTime utc = moment().times().utc;
        utc.time = std::chrono::floor<std::chrono::seconds>(utc.time);
        const auto whole = Times::from(Scale::Utc, utc, session().observer().rotation);
        return whole && !session().timeline().isPaused() ? moment().at(*whole) : moment();
    }

    void refresh() override {
        showInterpretation();
        const Moment shown = shownMoment();
        const QString uncertainty = "± " + uncertaintyText(siderealUncertaintySeconds(shown.times()));
        for (const auto& [quantity, field] : m_fields) {
            field->showValue(quantityText(*quantity, shown, {Detail::Full, session().detail().decimals}));
            if (quantity->unit == Unit::SiderealHours) field->setSuffix(uncertainty);
        }
    }

    MomentState& m_state = session().state<MomentState>();
    QLineEdit* m_anyTime =
        named(keepingText(lineEdit(Words::tr("Date and time, in any format"), {},
                                   Words::tr("Type or paste any time: 8 Dec 1993 7 pm, JD 2449330.29, B1950.0…")),
                          m_state.anyTime),
              "any");
    QLabel* m_error = named(paragraph({}, Tone::Warning), "anyError");
    std::optional<ReadTime> m_typedTime;
    QPushButton* m_toggle;
    QWidget* m_otherForms = new QWidget{this};
    QLabel* m_interpretation = named(paragraph({}, Tone::Muted), "how");
    std::vector<std::pair<const Quantity*, Field*>> m_fields;
};

} // namespace

QWidget* makeMomentView(Session& session) {
    return new MomentView{session};
}

} // namespace scaliger
