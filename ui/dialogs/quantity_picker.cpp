#include "ui/dialogs/quantity_picker.h"

#include "ui/widgets/parts.h"

namespace scaliger {

QuantityPicker::QuantityPicker(const QString& name, const QStringList& ticked,
                               const std::function<void(const QStringList&)>& changed) {
    setAccessibleName(name);
    setViewportMargins(px(4), 0, 0, 0);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    std::optional<Topic> topic;
    for (const Quantity& quantity : quantities()) {
        if (std::exchange(topic, quantity.topic) != quantity.topic) {
            auto* heading = new QListWidgetItem{quantity.topic.name(), this};
            heading->setFlags(Qt::NoItemFlags);
            heading->setFont(fontOf(TextSize::Small, QFont::Bold));
            heading->setForeground(theme().accent);
        }
        auto* item = new QListWidgetItem{quantity.label, this};
        item->setData(Qt::UserRole, toQString(quantity.key));
        item->setToolTip(plainTip(quantity.explanation));
        item->setCheckState(ticked.contains(toQString(quantity.key)) ? Qt::Checked : Qt::Unchecked);
    }
    connect(this, &QListWidget::itemChanged, this, [keys = ticked, changed](const QListWidgetItem* item) mutable {
        keys.removeAll(item->data(Qt::UserRole).toString());
        if (item->checkState() == Qt::Checked) keys << item->data(Qt::UserRole).toString();
        changed(keys);
    });
}

} // namespace scaliger
