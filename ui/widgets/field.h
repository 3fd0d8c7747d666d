#pragma once

#include "text/words.h"
#include "ui/look/theme.h"
#include "ui/session/session.h"
#include "ui/widgets/typed_text.h"

#include <QLabel>
#include <QLineEdit>

#include <functional>

namespace scaliger {

/// What a `Field` held when it was last hidden.
struct FieldDraft {
    TypedText typed;
    bool isEdited = false; ///< Otherwise the field showed its live value, and only the cursor matters.
    bool wasRefused = false;
};

/// A line edit that shows a live value and accepts a new one. What the user has begun to type is never overwritten.
/// Enter or leaving the field submits the text, and Escape discards it and leaves the field. Rejected text stays, so
/// that it can be corrected.
class Field : public QLineEdit {
public:
    using Submit = std::function<Checked<>(const QString&)>;

    /// When `submit` rejects the text, the reason is shown in `error`, which may be null if it never does.
    Field(const QString& name, QLabel* error, Submit submit);

    /// Keeps unfinished text in `draft`, from which the field that replaces this one takes it up. Returns the field.
    Field* keepingDraft(FieldDraft& draft);
    /// Submits the text, if the user has changed it.
    void submit();
    /// Sets the live value, keeping the cursor and the selection. It is not shown while the user is editing.
    void showValue(const QString& value);
    /// Sets a note in muted text at the right end, such as an uncertainty.
    void setSuffix(const QString& suffix);
    /// Discards what was typed, and shows the live value again.
    void revert();
    /// Makes Up, Down and the mouse wheel call `step` for the part of the text under the cursor. The text is split at
    /// `separator`, and its parts are numbered from 0.
    void setStepping(QChar separator, std::function<Checked<>(int part, int count)> step);
    /// For a field that shows the session's time. Rejected text is discarded when the time is set in another way, and
    /// the window's single-letter keys work until the user has begun to type.
    void linkToTime(Session& session);
    /// Makes the text as large as `size` if it fits, and smaller if it does not. A number that is cut off would look
    /// like another number.
    void showAsFigure(TextSize size);

    /// Makes the field just wide enough for this text.
    void setWidthToFit(const QString& sample);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    bool escapeLeavesField() const { return window()->windowType() == Qt::Window; }
    bool leavesKeyToWindow(const QKeyEvent& key) const;
    void stepPart(int count);
    void fitFigure();
    void showOutcome(const Checked<>& outcome);

    QLabel* m_error;
    Submit m_submit;
    std::function<Checked<>(int, int)> m_step;
    FieldDraft* m_draft = nullptr;
    std::optional<TextSize> m_figureSize;
    bool m_wasShown = false;
    QChar m_separator;
    QString m_value;
    QString m_suffix;
    bool m_showsTime = false;
    QString m_letterLeftToWindow; ///< The N that has just returned to now, in case it was the start of "Nov".
};

/// Returns a plain line edit, with `example` as its placeholder. It sets no length limit of its own: the code that
/// parses the text rejects what is too long.
QLineEdit* lineEdit(const QString& name, const QString& text = {}, const QString& example = {});

} // namespace scaliger
