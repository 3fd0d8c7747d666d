#pragma once

#include "ui/convert/log_choices.h"
#include "ui/widgets/parts.h"

#include <QComboBox>

namespace scaliger {

class FlowLayout;

/// The controls with which the user states the parts of a log's reading. Only those of the chosen parts are shown.
class LogSettings : public QWidget {
public:
    LogSettings(LogChoices& choices, Action changed);

    /// Shows the choices, with the controls of this part. `Part::None` shows those of every part.
    void showPart(Part part, const LogWork::Outcome& outcome);
    void focusFirstControl();
    /// Discards the text that is being typed, once the choices have been reset.
    void discardDrafts();

private:
    struct Control {
        QWidget* widget;
        QList<Part> parts;
        bool servesFrames;
        Action showChoice;
    };

    void add(QWidget* control, const QList<Part>& parts, bool servesFrames, const Action& showChoice);
    template <class Value>
    void addChoice(const QString& id, const QString& name, const QList<Part>& parts, std::optional<Value>& kept,
                   const QList<std::pair<std::type_identity_t<Value>, QString>>& options);
    void addColumnChoice(const QString& id, const QString& name, const QList<Part>& parts, int& kept);
    void addLine(const QString& id, const QString& name, const QList<Part>& parts, LogChoices::Line& kept,
                 const QString& example);

    LogChoices& m_choices;
    Action m_changed;
    FlowLayout* m_flow;
    QStringList m_columnTitles;
    std::vector<Control> m_controls;
    std::vector<Field*> m_lines;
};

} // namespace scaliger
