#pragma once

#include "ui/widgets/field.h"
#include "ui/widgets/parts.h"

#include <QGridLayout>

namespace scaliger {

/// A layout of captioned controls, one under the other, each with a label for its error message.
class Form : public QGridLayout {
public:
    Form() {
        setHorizontalSpacing(px(Gap::Wide));
        setColumnStretch(1, 1);
    }

    template <class Control> Control* add(const QString& caption, Control* control) {
        if (!caption.isEmpty()) control->setAccessibleName(caption);
        addWidget(label(caption, Tone::Muted), rowCount(), 0);
        addWidget(control, rowCount() - 1, 1);
        addWidget(m_errors[control] = paragraph({}, Tone::Warning), rowCount(), 1);
        return control;
    }
    QLineEdit* addLine(const QString& caption, const QString& text, const QString& example = {}) {
        QLineEdit* line = add(caption, lineEdit(caption, text, example));
        connect(line, &QLineEdit::textEdited, this, [this, line] {
            if (line->property("refused").toBool()) check(line, Checked<>{});
        });
        return line;
    }

    /// Shows or clears the control's error message. Returns true if there is no error.
    bool check(QWidget* control, const Checked<>& outcome) {
        showFailure(m_errors[control], outcome);
        control->setProperty("refused", !outcome);
        control->update();
        return static_cast<bool>(outcome);
    }

private:
    QHash<QWidget*, QLabel*> m_errors;
};

/// Opens a dialog with a cancel button and a confirm button. Confirming closes it only if `accept` returns true.
inline QDialog* openFormDialog(QWidget* parent, const QString& title, QLayout* content, const QString& confirmText,
                               const std::function<bool()>& accept, int width = 520,
                               const QString& cancelText = Words::tr("Cancel")) {
    QPushButton* cancel = button(cancelText, {});
    QPushButton* confirm = named(button(confirmText, {}), "confirm");
    QDialog* dialog = openDialog(parent, title, column({content, {}, row({{}, cancel, confirm})}, Gap::Wide), width);
    confirm->setDefault(true);
    confirm->setProperty("primary", true);
    QObject::connect(cancel, &QPushButton::clicked, dialog, &QDialog::reject);
    QObject::connect(confirm, &QPushButton::clicked, dialog, [dialog, accept] {
        if (accept())
            dialog->accept();
        else
            fitHeight(*dialog);
    });
    return dialog;
}

} // namespace scaliger
