#pragma once

#include "text/words.h"

#include <QLabel>
#include <QLineEdit>

#include <functional>

namespace scaliger {

/// A line that shows a live value and takes a new one. What the user has begun to type is never overwritten.
/// Enter or leaving the field submits it, and Escape gives it up. Refused text stays there, to be mended.
class Field : public QLineEdit {
public:
    using Submit = std::function<Failure(const QString&)>;

    /// The reason for a refusal goes to `error`.
    Field(const QString& name, QLabel* error, Submit submit);

    void showValue(const QString& value);
    /// A quiet note at the right end, such as an uncertainty.
    void setSuffix(const QString& suffix);
    /// Gives up what was typed.
    void revert();
    /// Up, Down and the wheel step the part under the cursor. Parts are counted from 0 between the separators.
    void setStepping(QChar separator, std::function<Failure(int part, int count)> step);
    /// Just wide enough for this text.
    void fitTo(const QString& sample);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void submit();
    void stepPart(int count);
    void showOutcome(const Failure& failure);

    QLabel* m_error;
    Submit m_submit;
    std::function<Failure(int, int)> m_step;
    QChar m_separator;
    QString m_value;
    QString m_suffix;
};

/// A plain line of a form. It never cuts text short by itself: the reader refuses what is too long.
QLineEdit* lineEdit(const QString& name, const QString& text = {}, const QString& example = {});

} // namespace scaliger
