#include "ui/window/notice_bar.h"

#include "ui/look/style.h"
#include "ui/widgets/floating_message.h"

#include <QPainter>
#include <QScrollArea>
#include <QTimer>

namespace scaliger {
namespace {

class NoticeBar : public QWidget {
public:
    explicit NoticeBar(Session& session) : m_session{session} {
        m_text->setTextInteractionFlags(Qt::TextSelectableByMouse);
        m_area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        m_area->viewport()->setAutoFillBackground(false);
        m_text->setAutoFillBackground(false);
        QPushButton* dismiss = named(
            iconButton(icons::cross, Words::tr("Dismiss"), [&session] { session.dismissNotices(); }), "dismissNotice");
        setLayout(padded(row({{m_area, 1}, dismiss}), Gap::Wide, Gap::Tight));
        connect(&session, &Session::noticesChanged, this, &NoticeBar::refresh);
        refresh();
    }

protected:
    void paintEvent(QPaintEvent*) override {
        QPainter painter{this};
        painter.fillRect(rect(), theme().raised);
        painter.fillRect(0, 0, px(3), height(), theme().accent);
    }

    void resizeEvent(QResizeEvent*) override { fitText(); }

private:
    void refresh() {
        const bool rings = !m_session.observing().alarmNotice(Alarm::Rang).isEmpty();
        m_text->setFont(rings ? fontOf(TextSize::Large, QFont::Bold) : fontOf(TextSize::Body));
        m_text->setForegroundRole(rings ? QPalette::Link : QPalette::WindowText);
        QStringList newestFirst = m_session.notices();
        std::ranges::reverse(newestFirst);
        m_text->setText(newestFirst.join('\n'));
        if (parentWidget() || newestFirst.isEmpty()) setHidden(newestFirst.isEmpty());
        fitText();
    }

    void fitText() {
        const int mostHeight = 4 * m_text->fontMetrics().lineSpacing() + px(Gap::Tight);
        m_area->setFixedHeight(std::clamp(m_text->heightForWidth(m_area->width()), px(32), mostHeight));
    }

    Session& m_session;
    QLabel* m_text = named(paragraph(), "notice");
    QScrollArea* m_area = scrolling(m_text);
};

} // namespace

QWidget* makeNoticeBar(Session& session) {
    return new NoticeBar{session};
}

void addAlarmBox(QWidget& view, Session& session) {
    QLabel* text = named(paragraph({}, Tone::Title), "alarmNotice");
    const auto anchor = [&view] {
        return FloatingMessage::Anchor{{view.width() / 4, px(Gap::Wide)}, view.width() / 2};
    };
    new FloatingMessage{&view, row({text}), {text}, anchor, [&session] { session.dismissNotices(); }};
    // Nobody may be there to dismiss it, and time may be paused.
    auto* expiry = new QTimer{text};
    expiry->setSingleShot(true);
    const auto refresh = [text, expiry, &session] {
        const auto left = std::chrono::ceil<std::chrono::milliseconds>(session.observing().alarmDisplayTimeLeft());
        showText(text, left.count() > 0 ? session.observing().alarmNotice(Alarm::Rang) : QString{});
        if (left.count() > 0) expiry->start(std::min<std::chrono::milliseconds>(left, std::chrono::minutes{1}));
    };
    QObject::connect(expiry, &QTimer::timeout, text, refresh);
    QObject::connect(&session, &Session::noticesChanged, text, refresh);
    refresh();
}

} // namespace scaliger
