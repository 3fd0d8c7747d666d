#pragma once

#include "ui/session/session.h"
#include "ui/widgets/field.h"

#include <QComboBox>

namespace scaliger {

class FlowLayout;

/// What the user has stated about one log. A choice of 0, or an empty text, leaves that part to detection.
struct LogChoices {
    struct Line {
        QString text;
        FieldDraft draft;
    };

    int column = 0; ///< Columns are counted from 1.
    int clockColumn = 0;
    int targetColumn = 0;
    int declinationColumn = 0;
    std::optional<TimeForm> numbers;
    std::optional<Scale> scale;
    std::optional<DateOrder> order;
    std::optional<int> yearsFrom;
    std::optional<bool> morningIsNextDay;
    std::optional<AscensionUnit> ascensionUnit;
    Line zone, target, equinox;
};

/// The controls with which the user corrects how a log is read.
class LogSettings : public QWidget {
public:
    LogSettings(Session& session, LogChoices& choices, std::function<void()> changed);

    /// What is chosen here applies even if the file says otherwise, since the user sees both.
    Checked<LogOptions> options() const;
    /// Lists the log's columns, and shows the rarer controls if this log needs them.
    void adaptTo(const LogWork::Outcome& outcome);
    void chooseZone(const QString& name);
    /// Forgets the choices made for another log, which could silently give wrong results for the next.
    void reset();
    /// Returns a sentence that directs the user to the control for this setting.
    QString hintFor(LogRefusal::Setting wanted) const;

private:
    void addCaptioned(QWidget* control);
    template <class Value>
    QComboBox* addChoice(const QString& id, const QString& name, std::optional<Value>& kept, const QString& whenUnset,
                         const QList<std::pair<std::type_identity_t<Value>, QString>>& options);
    QComboBox* addColumnChoice(const QString& id, const QString& name, int& kept, const QString& whenUnset);
    Field* addLine(const QString& id, const QString& name, LogChoices::Line& kept, const QString& example);
    Checked<> readTypedOptions(LogOptions& options) const;
    QWidgetList controlsFor(LogRefusal::Setting setting) const;

    Session& m_session;
    LogChoices& m_choices;
    std::function<void()> m_changed;
    FlowLayout* m_flow;
    QStringList m_columnTitles;
    std::vector<std::function<void()>> m_showChoices; ///< Each makes one control show its part of `m_choices`.
    QComboBox *m_column, *m_clockColumn, *m_numbers, *m_scale, *m_order, *m_years, *m_mornings, *m_targetColumn,
        *m_declinationColumn, *m_ascensionUnit;
    Field *m_zone, *m_target, *m_equinox;
};

} // namespace scaliger
