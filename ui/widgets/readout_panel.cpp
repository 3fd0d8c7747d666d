#include "ui/widgets/readout_panel.h"

#include "notation/time_writer.h"
#include "planning/next_twilight.h"
#include "ui/widgets/parts.h"

namespace scaliger {
namespace {

void setCaptionOf(Readout& readout, const Quantity& quantity, const Moment& moment, bool plain) {
    const DayTime utc = moment.times().utc;
    if (plain && (quantity.key == "last_h" || quantity.key == "lmst_h"))
        readout.setCaption(Words::tr("Sidereal time"),
                           quantity.key == "last_h" ? Words::tr("local, apparent") : Words::tr("local, mean"));
    else if (plain && quantity.key == "jd")
        readout.setCaption(quantity.label, Words::tr("days since 4713 BC"));
    else if (quantity.key == "civil")
        readout.setCaption(quantity.label + " (" + moment.observer().zone.abbreviationAt(utc) + ")",
                           fullDate(moment.wallTime().day, moment.calendar()));
    else if (quantity.key == "utc")
        readout.setCaption(civilScaleName(utc.day),
                           utc.day == moment.wallTime().day ? QString{} : fullDate(utc.day, moment.calendar()));

    else if (const auto& target = moment.observer().target; quantity.topic == topics::target)
        readout.setCaption(quantity.label, target ? target->name : Words::tr("No target is pinned"));
    else
        readout.setCaption(quantity.label);
}

} // namespace

void ReadoutPanel::setRows(SiderealKind kind, QStringList keys) {
    for (const Row& old : std::exchange(m_rows, {})) {
        delete old.readout;
        delete old.helpButton;
    }
    QWidget* lastInTabOrder = this;
    if (kind == SiderealKind::Mean && !keys.contains("gmst_h")) keys.replaceInStrings("gast_h", "gmst_h");
    keys.prepend(kind == SiderealKind::Mean ? "lmst_h" : "last_h");
    keys.removeDuplicates();
    for (const QString& key : keys) {
        const Quantity* quantity = findQuantity(key.toStdString());
        if (!quantity) continue;
        auto* readout = named(new Readout{m_rows.empty() ? Readout::Large : Readout::Row, this}, key);
        readout->setToolTip(plainTip(quantity->explanation + '\n' + Words::tr("Click to copy.")));
        readout->textToCopy = [this, quantity] {
            return m_moment ? quantityText(*quantity, *m_moment).remove(QChar{0x202F}) : QString{};
        };
        readout->show();
        setTabOrder(std::exchange(lastInTabOrder, readout), readout);
        QPushButton* help = nullptr;
        if (helpRequested) {
            help = named(iconButton(icons::help, Words::tr("Explain: %1").arg(quantity->label), {}), "help-" + key);
            connect(help, &QPushButton::clicked, this, [this, quantity, help] { helpRequested(*quantity, help); });
            help->setParent(this);
            help->show();
            setTabOrder(std::exchange(lastInTabOrder, help), help);
        }
        m_rows.push_back({quantity, readout, help});
    }
    m_captionsCacheKey.reset();
    arrange();
}

void ReadoutPanel::setExplanation(const QString& text) {
    delete std::exchange(m_explanation, nullptr);
    if (!text.isEmpty()) {
        m_explanation = named(new Readout{Readout::Prose, this}, "explanation");
        m_explanation->setValue(text);
        m_explanation->setFocusPolicy(Qt::NoFocus);
        m_explanation->setAttribute(Qt::WA_TransparentForMouseEvents);
        m_explanation->show();
    }
    m_captionsCacheKey.reset();
    arrange();
}

void ReadoutPanel::showMoment(const Moment& moment, Detail detail) {
    const DayTime utc = moment.times().utc;
    const std::tuple cacheKey{utc.day, moment.wallTime().day, moment.observer().zone.offsetAt(utc)};
    const bool captionsChange = std::exchange(m_captionsCacheKey, cacheKey) != cacheKey;
    m_moment = moment;
    for (const Row& each : m_rows) {
        if (each.quantity->key == "until_twilight_s") {
            const auto next = comingTwilight(moment);
            each.readout->setCaption(each.quantity->label, next ? twilightEventName(next->event) : QString{});
        } else if (captionsChange && m_isForPublic && &each == &m_rows.front()) {
            each.readout->setCaption(Words::tr("Star time"), Words::tr("or “sidereal time”"));
        } else if (captionsChange && m_isForPublic && each.quantity->key == "civil") {
            each.readout->setCaption(Words::tr("Watch time"));
        } else if (captionsChange) {
            setCaptionOf(*each.readout, *each.quantity, moment, m_explanation != nullptr);
        }
        each.readout->setValue(quantityText(*each.quantity, moment, detail));
    }
}

double ReadoutPanel::heightInUnits() const {
    return Readout::heightOf(Readout::Large) + (m_explanation ? Readout::heightOf(Readout::Prose) : 0) +
           Readout::heightOf(Readout::Row) * (static_cast<double>(m_rows.size()) - 1);
}

void ReadoutPanel::resizeEvent(QResizeEvent*) {
    arrange();
}

void ReadoutPanel::arrange() {
    const int helpSide = helpRequested ? px(26) : 0;
    const int textWidth = width() - helpSide;
    const double unit = std::min(textWidth / widthInUnits, height() / heightInUnits());
    double top = (height() - unit * heightInUnits()) / 2;
    const auto stack = [&](Readout* readout, Readout::Shape shape, int readoutWidth) {
        readout->setUnit(unit);
        readout->setGeometry(0, static_cast<int>(top), readoutWidth, static_cast<int>(unit * Readout::heightOf(shape)));
        top += unit * Readout::heightOf(shape);
    };
    for (const Row& each : m_rows) {
        const bool first = &each == &m_rows.front();
        if (each.helpButton)
            each.helpButton->setGeometry(textWidth, static_cast<int>(top + (first ? 1.2 : 1.9) * unit) - helpSide / 2,
                                         helpSide, helpSide);
        stack(each.readout, first ? Readout::Large : Readout::Row, textWidth);
        if (m_explanation && &each == &m_rows.at(m_isForPublic ? 1 : 0)) stack(m_explanation, Readout::Prose, width());
    }
}

} // namespace scaliger
