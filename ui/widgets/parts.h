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

#include <QMenu>
#include <QScrollArea>
#include <functional>

// Helpers that create the small controls and layouts of the pages. All controls show plain text and have an accessible
// name. Widths are in pixels at a zoom of 1.

namespace scaliger {

using Action = std::function<void()>;

/// The font and colour of a label. `Muted` is for secondary text, and `Figure` is for a large number.
enum class Tone { Plain, Muted, Heading, Title, Figure, Warning };

/// Returns a label that does not wrap. An empty `Warning` label starts hidden.
QLabel* label(const QString& text = {}, Tone tone = Tone::Plain);
/// Returns a label that wraps its text.
QLabel* paragraph(const QString& text = {}, Tone tone = Tone::Plain);
/// Sets the label's text, and hides the label if the text is empty.
void showText(QLabel* target, const QString& text);
/// Shows the error in the label, or hides the label if there is none.
void showFailure(QLabel* target, const Checked<>& outcome);
/// Escapes text for a tooltip, so that Qt does not interpret it as HTML.
QString plainTip(const QString& text);
/// Gives a widget such a tooltip. A screen reader gets the bare text, or it would read the tooltip's markup aloud.
void setPlainTip(QWidget& widget, const QString& text);

/// Returns a button that calls `action`, which may be empty.
QPushButton* button(const QString& text, const Action& action);
/// Returns a flat button with only an icon. `name` is its tooltip and its accessible name.
QPushButton* iconButton(Icon icon, const QString& name, const Action& action);
/// Makes the button open the menu under it, and returns the button. Unlike `setMenu`, it starts no inner event loop, in
/// which the window could delete the button.
QPushButton* openingMenu(QPushButton* opener, QMenu* menu);
QCheckBox* checkBox(const QString& text, bool checked, const std::function<void(bool)>& changed);
/// Returns a combo box. `chosen` is called only when the user picks an item, not when the code sets one.
QComboBox* choice(const QString& name, const QStringList& items, int current, const std::function<void(int)>& chosen);

/// Makes a combo box from `choiceOf` show this value.
template <class Value> void showChoice(QComboBox& box, Value value) {
    box.setCurrentIndex(box.findData(static_cast<int>(value)));
}
/// Returns a combo box in which each item stands for a value: an enum or an integer.
template <class Value>
QComboBox* choiceOf(const QString& name, const QList<std::pair<std::type_identity_t<Value>, QString>>& options,
                    Value current, const std::function<void(std::type_identity_t<Value>)>& chosen) {
    QComboBox* box = choice(name, {}, 0, {});
    for (const auto& [value, text] : options)
        box->addItem(text, static_cast<int>(value));
    showChoice(*box, current);
    QObject::connect(box, &QComboBox::activated, box,
                     [box, chosen] { chosen(static_cast<Value>(box->currentData().toInt())); });
    return box;
}

/// Sets the object name by which tests and scripts find a widget, and returns the widget.
template <class Widget> Widget* named(Widget* widget, const QString& name) {
    widget->setObjectName(name);
    return widget;
}

/// A widget or a layout to put in a row or a column, with its stretch factor. `{}` is a stretching space.
struct Item {
    Item() = default;
    Item(QWidget* widget, int stretch = 0) : content{widget}, stretchFactor{stretch} {}
    Item(QLayout* layout, int stretch = 0) : content{layout}, stretchFactor{stretch} {}
    QObject* content = nullptr;
    int stretchFactor = 1;
};
/// Returns a horizontal layout with no margins.
QBoxLayout* row(std::initializer_list<Item> items, Gap spacing = Gap::Normal);
/// Returns a vertical layout with no margins.
QBoxLayout* column(std::initializer_list<Item> items, Gap spacing = Gap::Normal);
/// Sets the layout's margins, and returns the layout.
QLayout* padded(QLayout* layout, Gap horizontal, Gap vertical);
/// Gives the layout the margins of a page, and returns it. The header leaves the gap above it.
QLayout* withPageMargins(QLayout* layout);
/// Wraps a layout in a plain widget.
QWidget* holder(QLayout* layout);
/// Wraps a layout in a widget whose background is the theme's panel colour.
QWidget* panel(QLayout* layout);
/// Wraps a widget in a scroll area with no frame.
QScrollArea* scrolling(QWidget* content);

/// Opens a modal dialog and returns at once. The dialog deletes itself when closed.
QDialog* openDialog(QWidget* parent, const QString& title, QLayout* content, int width);

/// Opens a dialog with a Close button under `content`.
void openDialogWithClose(QWidget* parent, const QString& title, QWidget* content, int width);
/// Makes a dialog as tall as its wrapped text needs.
void fitHeight(QDialog& dialog);

void showCopiedTip(QWidget* source);
/// Copies text to the clipboard, and shows a "Copied" tooltip at `source`.
void copyText(const QString& text, QWidget* source);

} // namespace scaliger
