#pragma once

#include "text/words.h"
#include "ui/look/icons.h"
#include "ui/look/theme.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QPushButton>

#include <functional>

// The small controls that pages are made of. All of them show plain text and have an accessible name.

namespace scaliger {

using Action = std::function<void()>;

enum class Tone { Plain, Muted, Heading, Title, Figure, Warning };

QLabel* label(const QString& text = {}, Tone tone = Tone::Plain);
/// A label that wraps.
QLabel* paragraph(const QString& text = {}, Tone tone = Tone::Plain);
/// Hides the label while there is nothing to say.
void showText(QLabel* target, const QString& text);
void showFailure(QLabel* target, const Failure& failure);
/// A tooltip that cannot be taken for markup.
QString plainTip(const QString& text);

QPushButton* button(const QString& text, const Action& action);
QPushButton* iconButton(Icon icon, const QString& name, const Action& action);
QCheckBox* checkBox(const QString& text, bool checked, const std::function<void(bool)>& changed);
/// `chosen` is called for the user's own choices only.
QComboBox* choice(const QString& name, const QStringList& items, int current, const std::function<void(int)>& chosen);

/// Gives a control the name by which tests and scripts find it.
template <class Widget> Widget* named(Widget* widget, const QString& name) {
    widget->setObjectName(name);
    return widget;
}

/// Something to put in a row or a column. `{}` is a space that stretches.
struct Item {
    Item() = default;
    Item(QWidget* widget, int stretch = 0) : content{widget}, share{stretch} {}
    Item(QLayout* layout, int stretch = 0) : content{layout}, share{stretch} {}
    QObject* content = nullptr;
    int share = 1;
};
QBoxLayout* row(std::initializer_list<Item> items, int spacing = 8);
QBoxLayout* column(std::initializer_list<Item> items, int spacing = 8);
QLayout* padded(QLayout* layout, int horizontal, int vertical);
QWidget* holder(QLayout* layout);
/// On the theme's panel colour.
QWidget* panel(QLayout* layout);
/// Scrolls where there is too little room.
QWidget* scrolling(QWidget* content);

/// Opens without blocking, and deletes itself when closed.
QDialog* openDialog(QWidget* parent, const QString& title, QLayout* content, int width);

void openDialogWithClose(QWidget* parent, const QString& title, QWidget* content, int width);
/// Makes a dialog as tall as its wrapped text needs.
void fitHeight(QDialog& dialog);

/// Copies text, and says so beside `source`.
void copyText(const QString& text, QWidget* source);

} // namespace scaliger
