#pragma once

#include "ui/widgets/field.h"
#include "ui/widgets/parts.h"

namespace scaliger {

/// Returns a button that copies the text of a field or a label, without the spaces between its digits.
inline QPushButton* copyButton(QWidget* value, const QString& caption) {
    return named(iconButton(icons::copy, Words::tr("Copy: %1").arg(caption),
                            [value] { copyText(value->property("text").toString().remove(QChar{0x202F}), value); }),
                 "copy-" + value->objectName());
}

/// Lays out one of a page's answers: its name and explanation, then its field in large type.
inline QLayout* answerRow(Field* field, const QString& explanation) {
    field->showAsFigure(TextSize::Figure);
    QPalette accented;
    accented.setColor(QPalette::Text, theme().accent);
    field->setPalette(accented);
    QLabel* caption = paragraph(field->accessibleName());
    caption->setFont(fontOf(TextSize::Large));
    return row({{column({{}, caption, paragraph(explanation, Tone::Muted), {}}, Gap::None), 3},
                {row({{field, 1}, copyButton(field, field->accessibleName())}, Gap::Tight), 5}},
               Gap::Section);
}

} // namespace scaliger
