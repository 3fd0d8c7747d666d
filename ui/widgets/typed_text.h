#pragma once

#include <QLineEdit>

namespace scaliger {

/// What the user has typed in a line edit, and where their cursor is. A view's state holds one for each of its fields.
struct TypedText {
    QString text;
    int cursor = 0;
    int anchor = 0; ///< The other end of the selection. It is at the cursor if nothing is selected.

    static TypedText of(const QLineEdit& edit) {
        const int cursor = edit.cursorPosition();
        if (!edit.hasSelectedText()) return {edit.text(), cursor, cursor};
        return {edit.text(), cursor, edit.selectionStart() == cursor ? edit.selectionEnd() : edit.selectionStart()};
    }

    void putCursorIn(QLineEdit& edit) const {
        if (anchor == cursor || anchor > edit.text().size())
            edit.setCursorPosition(cursor);
        else
            edit.setSelection(anchor, cursor - anchor);
    }

    void putIn(QLineEdit& edit) const {
        const TypedText wanted = *this; // Setting the text may change this very value.
        edit.setText(wanted.text);
        wanted.putCursorIn(edit);
    }
};

/// Fills the line edit from `kept`, and from then on keeps `kept` up to date. Returns the line edit.
inline QLineEdit* keepingText(QLineEdit* edit, TypedText& kept) {
    kept.putIn(*edit);
    QObject::connect(edit, &QLineEdit::textChanged, edit, [edit, &kept] { kept = TypedText::of(*edit); });
    // A field that is being hidden drops its selection, which is not the user's doing.
    const auto keepCursor = [edit, &kept] {
        if (edit->isVisible()) kept = TypedText::of(*edit);
    };
    QObject::connect(edit, &QLineEdit::cursorPositionChanged, edit, keepCursor);
    QObject::connect(edit, &QLineEdit::selectionChanged, edit, keepCursor);
    return edit;
}

} // namespace scaliger
