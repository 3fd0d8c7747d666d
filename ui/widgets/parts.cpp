#include "ui/widgets/parts.h"

#include <QAbstractItemView>
#include <QClipboard>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QToolTip>

namespace scaliger {
namespace {

/// A button that Enter presses when it has the focus, even though it is not a dialog's default button.
class Button : public QPushButton {
public:
    using QPushButton::QPushButton;

protected:
    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
            click();
        else
            QPushButton::keyPressEvent(event);
    }
};

/// A new text repaints only a label's contents, but the accent of a capital rises into the margin above them.
class Label : public QLabel {
protected:
    void paintEvent(QPaintEvent* event) override {
        if (wordWrap() && event->rect().top() == contentsRect().top()) update(0, 0, width(), contentsRect().top());
        QLabel::paintEvent(event);
    }
};

QBoxLayout* boxOf(QBoxLayout::Direction direction, std::initializer_list<Item> items, Gap spacing) {
    auto* box = new QBoxLayout{direction};
    box->setContentsMargins({});
    box->setSpacing(px(spacing));
    for (const Item& item : items) {
        if (auto* widget = qobject_cast<QWidget*>(item.content))
            box->addWidget(widget, item.stretchFactor);
        else if (auto* layout = qobject_cast<QLayout*>(item.content))
            box->addLayout(layout, item.stretchFactor);
        else
            box->addStretch(item.stretchFactor);
    }
    return box;
}

} // namespace

QLabel* label(const QString& text, Tone tone) {
    auto* widget = new Label;
    widget->setTextFormat(Qt::PlainText);
    widget->setText(text);
    widget->setContentsMargins(0, px(2), 0, 0); // The accent of a capital rises above the font's ascent.
    if (tone == Tone::Muted || tone == Tone::Warning) widget->setFont(fontOf(TextSize::Small));
    if (tone == Tone::Heading) widget->setFont(fontOf(TextSize::Body, QFont::Bold));
    if (tone == Tone::Title) widget->setFont(fontOf(TextSize::Title));
    if (tone == Tone::Figure) widget->setFont(figureFont(TextSize::Figure));
    if (tone == Tone::Muted) widget->setForegroundRole(QPalette::PlaceholderText);
    if (tone == Tone::Heading || tone == Tone::Figure) widget->setForegroundRole(QPalette::Link);
    if (tone == Tone::Warning) widget->setForegroundRole(QPalette::BrightText);
    if (tone == Tone::Warning && text.isEmpty()) widget->hide();
    return widget;
}

QLabel* paragraph(const QString& text, Tone tone) {
    QLabel* widget = label(text, tone);
    widget->setWordWrap(true);
    widget->setMinimumWidth(1);
    return widget;
}

void showText(QLabel* target, const QString& text) {
    target->setText(text);
    target->setHidden(text.isEmpty());
}

void showFailure(QLabel* target, const Checked<>& outcome) {
    showText(target, outcome ? QString{} : outcome.error().text);
}

QString plainTip(const QString& text) {
    return "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

void setPlainTip(QWidget& widget, const QString& text) {
    widget.setToolTip(plainTip(text));
    widget.setAccessibleDescription(text);
}

QPushButton* button(const QString& text, const Action& action) {
    auto* widget = new Button{text};
    widget->setAutoDefault(false);
    widget->setFocusPolicy(Qt::TabFocus);
    if (action) QObject::connect(widget, &QPushButton::clicked, widget, action);
    return widget;
}

QPushButton* iconButton(Icon icon, const QString& name, const Action& action) {
    QPushButton* widget = button({}, action);
    widget->setIcon(iconOf(icon));
    widget->setFlat(true);
    widget->setAccessibleName(name);
    widget->setToolTip(name);
    widget->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    return widget;
}

QPushButton* openingMenu(QPushButton* opener, QMenu* menu) {
    QObject::connect(opener, &QPushButton::clicked, menu, [menu, opener] {
        menu->popup(opener->mapToGlobal(opener->rect().bottomRight() - QPoint{menu->sizeHint().width(), 0}));
    });
    return opener;
}

QCheckBox* checkBox(const QString& text, bool checked, const std::function<void(bool)>& changed) {
    auto* widget = new QCheckBox{text};
    widget->setChecked(checked);
    if (changed) QObject::connect(widget, &QCheckBox::toggled, widget, changed);
    return widget;
}

QComboBox* choice(const QString& name, const QStringList& items, int current, const std::function<void(int)>& chosen) {
    auto* widget = new QComboBox;
    widget->setAccessibleName(name);
    widget->setToolTip(name);
    widget->setFocusPolicy(Qt::TabFocus);
    widget->setMaxVisibleItems(14);
    widget->addItems(items);
    widget->setCurrentIndex(current);
    if (chosen) QObject::connect(widget, &QComboBox::activated, widget, chosen);
    return widget;
}

QBoxLayout* row(std::initializer_list<Item> items, Gap spacing) {
    return boxOf(QBoxLayout::LeftToRight, items, spacing);
}

QBoxLayout* column(std::initializer_list<Item> items, Gap spacing) {
    return boxOf(QBoxLayout::TopToBottom, items, spacing);
}

QLayout* padded(QLayout* layout, Gap horizontal, Gap vertical) {
    layout->setContentsMargins(px(horizontal), px(vertical), px(horizontal), px(vertical));
    return layout;
}

QLayout* withPageMargins(QLayout* layout) {
    layout->setContentsMargins(px(Gap::Wide), px(Gap::Tight), px(Gap::Wide), px(Gap::Wide));
    return layout;
}

QWidget* holder(QLayout* layout) {
    auto* widget = new QWidget;
    widget->setLayout(layout);
    return widget;
}

QWidget* panel(QLayout* layout) {
    QWidget* widget = holder(layout);
    QPalette colours;
    colours.setColor(QPalette::Window, theme().panel);
    widget->setPalette(colours);
    widget->setAutoFillBackground(true);
    return widget;
}

QScrollArea* scrolling(QWidget* content) {
    auto* area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setWidgetResizable(true);
    area->setWidget(content);
    area->setFocusPolicy(content->accessibleName().isEmpty() ? Qt::NoFocus : Qt::TabFocus);
    area->setAccessibleName(content->accessibleName());
    return area;
}

QDialog* openDialog(QWidget* parent, const QString& title, QLayout* content, int width) {
    auto* dialog = new QDialog{parent->window()};
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    dialog->setWindowFlag(Qt::FramelessWindowHint, theme().kind == Theme::Red); // The desktop's frame would not be red.
    dialog->setLayout(padded(content, Gap::Wide, Gap::Wide));
    dialog->resize(px(width), 1);
    fitHeight(*dialog);
    dialog->open();
    return dialog;
}

void openDialogWithClose(QWidget* parent, const QString& title, QWidget* content, int width) {
    QPushButton* close = named(button(Words::tr("Close"), {}), "close");
    QDialog* dialog = openDialog(parent, title, column({{content, 1}, row({{}, close})}), width);
    QObject::connect(close, &QPushButton::clicked, dialog, &QDialog::accept);
}

void fitHeight(QDialog& dialog) {
    QLayout* content = dialog.layout();
    content->invalidate();
    dialog.resize(dialog.width(), content->hasHeightForWidth() ? content->totalHeightForWidth(dialog.width())
                                                               : content->totalSizeHint().height());
}

void copyText(const QString& text, QWidget* source) {
    QGuiApplication::clipboard()->setText(text);
    showCopiedTip(source);
}

void showCopiedTip(QWidget* source) {
    QToolTip::showText(source->mapToGlobal(QPoint{source->width() / 2, source->height()}), Words::tr("Copied"), source,
                       {}, 1200);
}

} // namespace scaliger
