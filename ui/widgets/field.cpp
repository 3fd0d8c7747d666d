#include "ui/widgets/field.h"

#include "ui/widgets/parts.h"

#include <QKeyEvent>
#include <QPainter>
#include <QWheelEvent>

namespace scaliger {

Field::Field(const QString& name, QLabel* error, Submit submit) : m_error{error}, m_submit{std::move(submit)} {
    setAccessibleName(name);
    connect(this, &QLineEdit::returnPressed, this, &Field::submit);
}

Field* Field::keepingDraft(FieldDraft& draft) {
    m_draft = &draft;
    return this;
}

void Field::showEvent(QShowEvent*) {
    if (std::exchange(m_wasShown, true) || !m_draft) return;
    // The view shows its values first, and a message needs a window that is laid out.
    QMetaObject::invokeMethod(
        this,
        [this, draft = *m_draft] {
            if (isModified()) return;
            if (!draft.isEdited) return window()->focusWidget() == this ? draft.typed.putCursorIn(*this) : void();
            draft.typed.putIn(*this);
            setModified(true);
            if (draft.wasRefused) submit(); // This words the error again, in the current language.
        },
        Qt::QueuedConnection);
}

void Field::hideEvent(QHideEvent*) {
    if (m_draft) *m_draft = {TypedText::of(*this), isModified(), property("refused").toBool()};
}

void Field::focusOutEvent(QFocusEvent* event) {
    QLineEdit::focusOutEvent(event);
    // A field that loses the focus because it is hidden has not been left by the user.
    if (isVisible() && event->reason() != Qt::PopupFocusReason) submit();
}

void Field::showValue(const QString& value) {
    m_value = value;
    if (isModified() || text() == value) return;
    const TypedText before = hasFocus() ? TypedText::of(*this) : TypedText{};
    const bool allSelected = hasSelectedText() && selectedText() == text();
    setText(value);
    if (allSelected)
        selectAll();
    else
        before.putCursorIn(*this);
}

void Field::showAsFigure(TextSize size) {
    m_figureSize = size;
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(this, &QLineEdit::textChanged, this, &Field::fitFigure);
    setFont(figureFont(size));
}

void Field::fitFigure() {
    if (!m_figureSize) return;
    QFont fitted = figureFont(*m_figureSize);
    const int room = width() - px(Gap::Section) - QFontMetrics{fontOf(TextSize::Body)}.horizontalAdvance(m_suffix);
    if (const int needed = QFontMetrics{fitted}.horizontalAdvance(text()); needed > std::max(room, 0))
        fitted.setPixelSize(std::max(fitted.pixelSize() * room / needed, fitted.pixelSize() / 3));
    if (fitted != font()) setFont(fitted);
}

void Field::setSuffix(const QString& suffix) {
    if (std::exchange(m_suffix, suffix) != suffix) update();
}

void Field::paintEvent(QPaintEvent* event) {
    QLineEdit::paintEvent(event);
    if (m_suffix.isEmpty() || isModified()) return;
    QPainter painter{this};
    painter.setPen(theme().muted);
    painter.setFont(fontOf(TextSize::Body));
    painter.drawText(rect().adjusted(0, 0, -px(8), 0), Qt::AlignRight | Qt::AlignVCenter, m_suffix);
}

void Field::revert() {
    if (m_draft && m_wasShown) *m_draft = {};
    setModified(false);
    showValue(m_value);
    showOutcome({});
}

void Field::setStepping(QChar separator, std::function<Checked<>(int, int)> step) {
    m_separator = separator;
    m_step = std::move(step);
}

void Field::setWidthToFit(const QString& sample) {
    setFixedWidth(fontMetrics().horizontalAdvance(sample) + px(20));
}

void Field::linkToTime(Session& session) {
    m_showsTime = true;
    connect(&session, &Session::timeChosen, this, [this, &session] {
        if (property("refused").toBool() || session.timeline().isLive()) revert();
    });
}

bool Field::leavesKeyToWindow(const QKeyEvent& key) const {
    if (!m_showsTime || isModified() || key.text().size() != 1 || !key.text().front().isLetter()) return false;
    // With all the text selected, the user may be starting to type "June" or "JD".
    return key.key() == Qt::Key_N || selectedText() != text();
}

bool Field::event(QEvent* event) {
    if (event->type() == QEvent::FocusOut) m_letterLeftToWindow.clear();
    if (event->type() == QEvent::Resize) fitFigure();
    if (event->type() != QEvent::ShortcutOverride) return QLineEdit::event(event);
    const auto* key = static_cast<QKeyEvent*>(event);
    if (leavesKeyToWindow(*key)) {
        if (key->key() == Qt::Key_N && selectedText() == text()) m_letterLeftToWindow = key->text();
        event->ignore();
        return false;
    }
    if (key->key() != Qt::Key_Escape || !(isModified() || escapeLeavesField())) return QLineEdit::event(event);
    event->accept();
    return true;
}

void Field::keyPressEvent(QKeyEvent* event) {
    if (!event->text().isEmpty()) {
        const QString letter = std::exchange(m_letterLeftToWindow, {});
        if (event->key() == Qt::Key_O && !letter.isEmpty()) insert(letter);
    }
    if (event->key() == Qt::Key_Escape && (isModified() || escapeLeavesField())) {
        revert();
        // The window's contents take the focus, so that its single-letter keys work.
        QWidget* contents = this;
        while (escapeLeavesField() && contents->parentWidget() && !contents->parentWidget()->isWindow())
            contents = contents->parentWidget();
        contents->setFocus();
    } else if (m_step && (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down))
        stepPart(event->key() == Qt::Key_Up ? 1 : -1);
    else
        QLineEdit::keyPressEvent(event);
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) event->accept();
}

void Field::wheelEvent(QWheelEvent* event) {
    if (!m_step || event->angleDelta().y() == 0) return event->ignore();
    setCursorPosition(cursorPositionAt(event->position().toPoint()));
    stepPart(event->angleDelta().y() > 0 ? 1 : -1);
}

void Field::submit() {
    if (!isModified()) return;
    if (const Checked<> accepted = m_submit(text()); accepted)
        revert();
    else
        showOutcome(accepted);
}

void Field::stepPart(int count) {
    submit();
    if (isModified()) return;
    // Skip the first character, because the minus sign of a negative year is not a separator.
    const auto part = static_cast<int>(text().left(cursorPosition()).mid(1).count(m_separator));
    showOutcome(m_step(std::min(part, 2), count));
    qsizetype start = 0;
    for (int i = 0; i < part; ++i)
        start = text().indexOf(m_separator, start + 1) + 1;
    qsizetype end = start + 1;
    while (end < text().size() && text()[end] != m_separator && !text()[end].isSpace())
        ++end;
    setSelection(static_cast<int>(start), static_cast<int>(end - start));
}

void Field::showOutcome(const Checked<>& outcome) {
    if (outcome && !property("refused").toBool()) return;
    setProperty("refused", !outcome);
    setAccessibleDescription(outcome ? QString{} : outcome.error().text);
    showFailure(m_error, outcome);
    update();
}

QLineEdit* lineEdit(const QString& name, const QString& text, const QString& example) {
    auto* edit = new QLineEdit{text};
    edit->setAccessibleName(name);
    edit->setPlaceholderText(example);
    return edit;
}

} // namespace scaliger
