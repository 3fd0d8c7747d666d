#pragma once

#include <QStackedWidget>

#include <functional>

namespace scaliger {

/// Shows one of its parts at a time, and makes each when it is first shown.
class LazyStack : public QStackedWidget {
public:
    explicit LazyStack(QList<std::function<QWidget*()>> makers)
        : m_makers{std::move(makers)}, m_parts(m_makers.size()) {}

    /// Otherwise a scroll area would give every part the height that the tallest of them prefers.
    bool hasHeightForWidth() const override { return false; }
    QSize sizeHint() const override { return minimumSizeHint(); }

    void showPart(int index) {
        if (!m_parts[index]) addWidget(m_parts[index] = m_makers[index]());
        setCurrentWidget(m_parts[index]);
    }

private:
    QList<std::function<QWidget*()>> m_makers;
    QList<QWidget*> m_parts;
};

} // namespace scaliger
