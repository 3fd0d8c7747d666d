#include "ui/dialogs/target_field.h"

#include "catalogue/target_search.h"
#include "ui/look/theme.h"
#include "updates/name_lookup.h"

#include <QKeyEvent>
#include <QListWidget>
#include <QScreen>

namespace scaliger {
namespace {

/// The list under a target field. It never takes the focus, so every key still goes to the field.
class TargetCompletionPopup : public QListWidget {
public:
    explicit TargetCompletionPopup(QLineEdit* field) : QListWidget{field}, m_field{field} {
        setObjectName("targetCompletions");
        setAccessibleName(Words::tr("Matching objects"));
        setWindowFlags(Qt::ToolTip);
        setAttribute(Qt::WA_ShowWithoutActivating);
        setFocusPolicy(Qt::NoFocus);
        setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        field->installEventFilter(this);
        connect(field, &QLineEdit::textEdited, this, &TargetCompletionPopup::search);
        connect(field, &QLineEdit::returnPressed, this, &QWidget::hide);
        connect(this, &QListWidget::itemClicked, this, [this](const QListWidgetItem* clicked) {
            highlight(row(clicked));
            emit m_field->returnPressed();
        });
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (watched != m_field && watched != m_field->window()) return QListWidget::eventFilter(watched, event);
        switch (event->type()) {
        case QEvent::FocusOut:
        case QEvent::Hide:
        case QEvent::Move:
        case QEvent::Resize: hide(); return false;
        case QEvent::ShortcutOverride:
            if (isVisible() && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) event->accept();
            return false;
        case QEvent::KeyPress: return watched == m_field && handleKey(static_cast<QKeyEvent*>(event)->key());
        default: return false;
        }
    }

private:
    bool handleKey(int key) {
        if (key == Qt::Key_Down && !isVisible()) {
            search(m_field->text());
            return isVisible();
        }
        if (!isVisible()) return false;
        switch (key) {
        case Qt::Key_Down: highlight(m_highlighted + 1 < count() ? m_highlighted + 1 : -1); return true;
        case Qt::Key_Up: highlight(m_highlighted < 0 ? count() - 1 : m_highlighted - 1); return true;
        case Qt::Key_Escape:
            highlight(-1);
            hide();
            return true;
        default: return false;
        }
    }

    /// Puts the name of this row in the field, or what was typed if the row is −1.
    void highlight(int rowIndex) {
        m_highlighted = rowIndex;
        clearSelection();
        setCurrentRow(rowIndex, QItemSelectionModel::Select);
        m_field->setText(rowIndex < 0 ? m_typed : item(rowIndex)->data(Qt::UserRole).toString());
        m_field->setModified(true);
    }

    void search(const QString& typed) {
        m_typed = typed;
        m_highlighted = -1;
        clear();
        for (const auto& [name, remark] : completeTargetName(typed, 10)) {
            auto* entry = new QListWidgetItem{remark.isEmpty() ? name : name + "  ·  " + remark, this};
            entry->setData(Qt::UserRole, name);
            entry->setSizeHint({0, px(24)});
        }
        if (count() == 0) return hide();
        QRect area{m_field->mapToGlobal(QPoint{0, m_field->height()}),
                   QSize{std::max(m_field->width(), px(320)), count() * px(24) + 2 * frameWidth()}};
        if (area.bottom() > m_field->screen()->availableGeometry().bottom())
            area.translate(0, -m_field->height() - area.height());
        setGeometry(area);
        m_field->window()->installEventFilter(this);
        show();
    }

    QLineEdit* m_field;
    QString m_typed;
    int m_highlighted = -1;
};

} // namespace

void addTargetCompletion(QLineEdit* field) {
    new TargetCompletionPopup{field};
}

QObject* lookUpTarget(QObject* owner, Session& session, const QString& name,
                      const std::function<void(const Checked<Target>&)>& finished) {
    auto* request = new QObject{owner};
    auto* lookup = new NameLookup{name, withSesameMirror(session.settings()[setting::sesameAddress]),
                                  [request, &session, finished](const LookedUp& found) {
                                      request->deleteLater();
                                      session.report();
                                      if (!found) return finished(found.error().message);
                                      session.showStatus(foundObjectText(*found));
                                      finished(found->target);
                                  }};
    lookup->setParent(request);
    return request;
}

} // namespace scaliger
