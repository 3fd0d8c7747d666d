#include "ui/widgets/screen_reader.h"

#include "ui/widgets/readout.h"

#include <QAbstractButton>
#include <QAccessibleWidget>

namespace scaliger {
namespace {

/// A widget that is none of Qt's own controls.
class AccessiblePaintedWidget : public QAccessibleWidget {
public:
    using QAccessibleWidget::QAccessibleWidget;

    QAccessible::Role role() const override {
        if (widget()->isWindow()) return QAccessible::Window;
        if (isReadout()) return QAccessible::StaticText;
        if (widget()->accessibleName().isEmpty()) return QAccessible::Client;
        return widget()->findChild<QAbstractButton*>() || widget()->layout() ? QAccessible::Grouping
                                                                             : QAccessible::Graphic;
    }

    /// A readout's value is spoken with its caption.
    QString text(QAccessible::Text kind) const override {
        if (!isReadout()) return QAccessibleWidget::text(kind);
        if (kind != QAccessible::Name) return {};
        return (widget()->accessibleName() + ' ' + widget()->accessibleDescription()).trimmed();
    }

private:
    bool isReadout() const { return dynamic_cast<const Readout*>(widget()) != nullptr; }
};

/// Qt asks for an object's own class first, and then for each of its bases, until it gets an answer.
QAccessibleInterface* makeAccessibleInterface(const QString& className, QObject* object) {

    auto* widget = qobject_cast<QWidget*>(object);
    return widget && className == "QWidget" ? new AccessiblePaintedWidget{widget} : nullptr;
}

} // namespace

void describeWidgetsToScreenReaders() {
    QAccessible::installFactory(makeAccessibleInterface);
}

} // namespace scaliger
