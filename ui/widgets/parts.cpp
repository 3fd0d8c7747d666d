#include "ui/widgets/parts.h"

#include <QAbstractItemView>
#include <QClipboard>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QScrollArea>
#include <QToolTip>

namespace scaliger {
namespace {

/// Enter presses it when it has the focus, without its being any dialog's default.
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

QBoxLayout* boxOf(QBoxLayout::Direction direction, std::initializer_list<Item> items, int spacing) {
    auto* box = new QBoxLayout{direction};
    box->setContentsMargins({});
    box->setSpacing(px(spacing));
    for (const Item& item : items) {
        if (auto* widget = qobject_cast<QWidget*>(item.content))
            box->addWidget(widget, item.share);
        else if (auto* layout = qobject_cast<QLayout*>(item.content))
            box->addLayout(layout, item.share);
        else
            box->addStretch(item.share);
    }
    return box;
}

} // namespace

QLabel* label(const QString& text, Tone tone) {
    auto* made = new QLabel;
    made->setTextFormat(Qt::PlainText);
    made->setText(text);
    made->setContentsMargins(0, px(2), 0, 0); // The accent of a capital rises above the font's ascent.
    if (tone == Tone::Muted || tone == Tone::Warning) made->setFont(fontOfSize(px(13)));
    if (tone == Tone::Heading) made->setFont(fontOfSize(px(14), QFont::Bold));
    if (tone == Tone::Title) made->setFont(fontOfSize(px(21)));
    if (tone == Tone::Figure) made->setFont(fontOfSize(px(32), QFont::Light));
    if (tone == Tone::Muted) made->setForegroundRole(QPalette::PlaceholderText);
    if (tone == Tone::Heading || tone == Tone::Figure) made->setForegroundRole(QPalette::Link);
    if (tone == Tone::Warning) made->setForegroundRole(QPalette::BrightText);
    if (tone == Tone::Warning && text.isEmpty()) made->hide();
    return made;
}

QLabel* paragraph(const QString& text, Tone tone) {
    QLabel* made = label(text, tone);
    made->setWordWrap(true);
    made->setMinimumWidth(1);
    return made;
}

void showText(QLabel* target, const QString& text) {
    target->setText(text);
    target->setHidden(text.isEmpty());
}

void showFailure(QLabel* target, const Failure& failure) {
    showText(target, failure ? failure->text : QString{});
}

QString plainTip(const QString& text) {
    return "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

QPushButton* button(const QString& text, const Action& action) {
    auto* made = new Button{text};
    made->setAutoDefault(false);
    made->setFocusPolicy(Qt::TabFocus);
    if (action) QObject::connect(made, &QPushButton::clicked, made, action);
    return made;
}

QPushButton* iconButton(Icon icon, const QString& name, const Action& action) {
    QPushButton* made = button({}, action);
    made->setIcon(iconOf(icon));
    made->setFlat(true);
    made->setAccessibleName(name);
    made->setToolTip(name);
    made->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    return made;
}

QCheckBox* checkBox(const QString& text, bool checked, const std::function<void(bool)>& changed) {
    auto* made = new QCheckBox{text};
    made->setChecked(checked);
    if (changed) QObject::connect(made, &QCheckBox::toggled, made, changed);
    return made;
}

QComboBox* choice(const QString& name, const QStringList& items, int current, const std::function<void(int)>& chosen) {
    auto* made = new QComboBox;
    made->setAccessibleName(name);
    made->setToolTip(name);
    made->setFocusPolicy(Qt::TabFocus);
    made->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    made->setMaxVisibleItems(14);
    made->addItems(items);
    made->setCurrentIndex(current);
    if (chosen) QObject::connect(made, &QComboBox::activated, made, chosen);
    return made;
}

QBoxLayout* row(std::initializer_list<Item> items, int spacing) {
    return boxOf(QBoxLayout::LeftToRight, items, spacing);
}

QBoxLayout* column(std::initializer_list<Item> items, int spacing) {
    return boxOf(QBoxLayout::TopToBottom, items, spacing);
}

QLayout* padded(QLayout* layout, int horizontal, int vertical) {
    layout->setContentsMargins(px(horizontal), px(vertical), px(horizontal), px(vertical));
    return layout;
}

QWidget* holder(QLayout* layout) {
    auto* made = new QWidget;
    made->setLayout(layout);
    return made;
}

QWidget* panel(QLayout* layout) {
    QWidget* made = holder(layout);
    QPalette colours;
    colours.setColor(QPalette::Window, theme().panel);
    made->setPalette(colours);
    made->setAutoFillBackground(true);
    return made;
}

QWidget* scrolling(QWidget* content) {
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
    dialog->setLayout(padded(content, 20, 16));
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
    QToolTip::showText(source->mapToGlobal(source->rect().center()), Words::tr("Copied"), source, {}, 1200);
}

} // namespace scaliger
