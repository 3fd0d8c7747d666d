#include "ui/convert/added_columns.h"

#include "ui/dialogs/quantity_picker.h"
#include "ui/widgets/flow_layout.h"
#include "ui/widgets/parts.h"

#include <QCheckBox>

namespace scaliger {

QWidget* makeAddedColumnsRow(Session& session) {
    static const QStringList usualKeys{"jd", "hjd_utc", "bjd_tdb", "last_h", "airmass"};
    auto* flow = new FlowLayout{label(Words::tr("Columns to add"), Tone::Muted)};
    QWidget* whole = holder(flow);
    QList<std::pair<QString, QCheckBox*>> boxes;
    const auto addBox = [&](const Quantity& quantity) {
        const QString key = toQString(quantity.key);
        QCheckBox* box = checkBox(quantity.label, false, [&session, key](bool isTicked) {
            QStringList keys = session.settings()[setting::logColumns];
            if (keys.contains(key) == isTicked) return;
            keys.removeAll(key);
            session.set(setting::logColumns, isTicked ? keys << key : keys);
        });
        setPlainTip(*box, quantity.explanation);
        flow->addWidget(named(box, "add-" + key));
        boxes.append({key, box});
    };
    for (const QString& key : usualKeys)
        addBox(*findQuantity(key.toStdString()));
    for (const Quantity& quantity : quantities())
        if (!usualKeys.contains(toQString(quantity.key))) addBox(quantity);
    flow->addWidget(named(button(Words::tr("More…"),
                                 [&session, whole] {
                                     auto* picker = named(new QuantityPicker{Words::tr("Columns to add"),
                                                                             session.settings()[setting::logColumns],
                                                                             [&session](const QStringList& keys) {
                                                                                 session.set(setting::logColumns, keys);
                                                                             }},
                                                          "added");
                                     picker->setMinimumHeight(px(380));
                                     openDialogWithClose(whole, picker->accessibleName(), picker, 420);
                                 }),
                          "moreColumns"));

    const auto showTicks = [&session, boxes] {
        for (const auto& [key, box] : boxes) {
            box->setChecked(session.settings()[setting::logColumns].contains(key));
            box->setHidden(!usualKeys.contains(key) && !box->isChecked() && !box->hasFocus());
        }
    };
    session.whenChanged(setting::logColumns, whole, showTicks);
    showTicks();
    return whole;
}

} // namespace scaliger
