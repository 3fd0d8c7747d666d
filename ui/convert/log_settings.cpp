#include "ui/convert/log_settings.h"

#include "notation/time_writer.h"
#include "ui/widgets/flow_layout.h"
#include "ui/widgets/parts.h"

#include <QAbstractItemView>

namespace scaliger {

LogSettings::LogSettings(Session& session, LogChoices& choices, std::function<void()> changed)
    : m_session{session}, m_choices{choices}, m_changed{std::move(changed)}, m_flow{new FlowLayout} {
    setLayout(m_flow);
    const QString automatic = Words::tr("Auto");
    QList<std::pair<Scale, QString>> scales;
    for (int index = 0; index <= static_cast<int>(Scale::Gps); ++index)
        scales.append({static_cast<Scale>(index), scaleName(static_cast<Scale>(index))});
    m_column = addColumnChoice("column", Words::tr("Column"), choices.column, automatic);
    m_clockColumn = addColumnChoice("clockColumn", Words::tr("Time of day"), choices.clockColumn, automatic);
    m_numbers = addChoice("numbers", Words::tr("Numbers mean"), choices.numbers, automatic,
                          {{TimeForm::JulianDay, Words::tr("JD")},
                           {TimeForm::ModifiedJulianDay, "MJD"},
                           {TimeForm::Unix, "Unix"},
                           {TimeForm::Lyon, "Lyon"}});
    m_scale = addChoice("scale", Words::tr("Scale"), choices.scale, automatic, scales);
    m_zone = addLine("logZone", Words::tr("Time zone"), choices.zone, Words::tr("UTC, site, …"));
    m_order = addChoice("order", Words::tr("Dates"), choices.order, automatic,
                        {{DateOrder::DayFirst, capitalised(Words::tr("day first"))},
                         {DateOrder::MonthFirst, capitalised(Words::tr("month first"))}});
    m_years = addChoice("years", Words::tr("Two-digit years"), choices.yearsFrom, Words::tr("Rejected"),
                        {{1900, "1900–1999"}, {1950, "1950–2049"}, {2000, "2000–2099"}});
    m_mornings = addChoice("mornings", Words::tr("Times before noon"), choices.morningIsNextDay, automatic,
                           {{false, Words::tr("Same day")}, {true, Words::tr("Next day")}});
    m_target = addLine("logTarget", Words::tr("Target"), choices.target, Words::tr("Like %1").arg("M42"));
    m_targetColumn = addColumnChoice("targetColumn", Words::tr("Target column"), choices.targetColumn, "—");
    m_declinationColumn = addColumnChoice("decColumn", Words::tr("Declination"), choices.declinationColumn, "—");
    m_ascensionUnit =
        addChoice("raUnit", Words::tr("Right ascension"), choices.ascensionUnit, automatic,
                  {{AscensionUnit::Hours, Words::tr("Hours")}, {AscensionUnit::Degrees, Words::tr("Degrees")}});
    m_equinox = addLine("logEquinox", Words::tr("Equinox"), choices.equinox, "J2000, B1950");
    adaptTo({});
}

void LogSettings::addCaptioned(QWidget* control) {
    control->setFixedWidth(px(116));
    m_flow->addWidget(holder(column({label(control->accessibleName(), Tone::Muted), control}, Gap::Tight)));
}

template <class Value>
QComboBox* LogSettings::addChoice(const QString& id, const QString& name, std::optional<Value>& kept,
                                  const QString& whenUnset,
                                  const QList<std::pair<std::type_identity_t<Value>, QString>>& options) {
    constexpr int unset = -1;
    QList<std::pair<int, QString>> items{{unset, whenUnset}};
    for (const auto& [value, text] : options)
        items.append({static_cast<int>(value), text});
    QComboBox* box = named(choiceOf(name, items, unset,
                                    [this, &kept](int value) {
                                        kept = value == unset ? std::nullopt : std::optional{static_cast<Value>(value)};
                                        m_changed();
                                    }),
                           id);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_showChoices.emplace_back([box, &kept] { showChoice(*box, kept ? static_cast<int>(*kept) : unset); });
    addCaptioned(box);
    return box;
}

QComboBox* LogSettings::addColumnChoice(const QString& id, const QString& name, int& kept, const QString& whenUnset) {
    QComboBox* box = named(choice(name, {}, 0,
                                  [this, &kept](int number) {
                                      kept = number;
                                      m_changed();
                                  }),
                           id);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_showChoices.emplace_back([this, box, &kept, whenUnset] {
        box->clear();
        box->addItems(QStringList{whenUnset} + m_columnTitles);
        box->setCurrentIndex(std::min(kept, box->count() - 1));
        box->view()->setMinimumWidth(std::min(box->view()->sizeHintForColumn(0) + px(24), px(420)));
    });
    addCaptioned(box);
    return box;
}

Field* LogSettings::addLine(const QString& id, const QString& name, LogChoices::Line& kept, const QString& example) {
    Field* line = named(new Field{name, nullptr,
                                  [this, &kept](const QString& text) {
                                      kept.text = text.trimmed();
                                      for (const auto& show : m_showChoices)
                                          show();
                                      m_changed();
                                      return Checked<>{};
                                  }},
                        id);
    line->keepingDraft(kept.draft)->setPlaceholderText(example);
    m_showChoices.emplace_back([line, &kept] { line->showValue(kept.text); });
    addCaptioned(line);
    return line;
}

void LogSettings::adaptTo(const LogWork::Outcome& outcome) {
    m_columnTitles = outcome.columns;
    for (const auto& show : m_showChoices)
        show();
    const auto show = [](QWidget* control, bool isNeeded) { control->parentWidget()->setHidden(!isNeeded); };
    using Setting = LogRefusal::Setting;
    const bool hasTargetColumn = m_choices.targetColumn > 0;
    const bool hasDeclinations = m_choices.declinationColumn > 0;
    const QString targetTitle = outcome.columns.value(m_choices.targetColumn - 1);
    const bool usesCoordinates =
        hasTargetColumn && (hasDeclinations || CoordinateHeading{targetTitle}.kind != CoordinateHeading::Other);
    show(m_clockColumn, m_choices.column > 0);
    show(m_years, outcome.neededSetting == Setting::Years || m_choices.yearsFrom);
    show(m_mornings,
         outcome.neededSetting == Setting::Mornings || m_choices.morningIsNextDay || outcome.morningIsNextDay);
    show(m_target, !hasTargetColumn);
    show(m_declinationColumn, hasTargetColumn && (nameHeadingScore(targetTitle) <= 0 || hasDeclinations));
    show(m_ascensionUnit, usesCoordinates);
    show(m_equinox, usesCoordinates);
}

void LogSettings::chooseZone(const QString& name) {
    m_choices.zone.text = name;
    m_zone->showValue(name);
    m_changed();
}

void LogSettings::reset() {
    m_choices = {};
    for (Field* line : {m_zone, m_target, m_equinox})
        line->revert();
    adaptTo({});
}

Checked<LogOptions> LogSettings::options() const {
    const auto columnsOf = [](int first, int second) {
        QStringList numbers;
        for (const int number : {first, second})
            if (number > 0 && first > 0) numbers << '#' + QString::number(number);
        return numbers;
    };
    LogOptions options{.context = {.calendar = m_session.observer().calendar,
                                   .rotation = m_session.observer().rotation,
                                   .scale = m_choices.scale,
                                   .order = m_choices.order.value_or(DateOrder::Unknown),
                                   .bareNumber = m_choices.numbers,
                                   .yearsFrom = m_choices.yearsFrom,
                                   .habits = m_session.readingHabits()},
                       .columns = columnsOf(m_choices.column, m_choices.clockColumn),
                       .overridesFile = true,
                       .morningIsNextDay = m_choices.morningIsNextDay,
                       .targetColumns = columnsOf(m_choices.targetColumn, m_choices.declinationColumn),
                       .ascensionUnit = m_choices.ascensionUnit.value_or(AscensionUnit::Unknown)};
    if (const Checked<> read = readTypedOptions(options); !read) return read.error();
    return options;
}

Checked<> LogSettings::readTypedOptions(LogOptions& options) const {
    if (!m_choices.zone.text.isEmpty()) {
        const auto zone = readZone(m_choices.zone.text, m_session.observer().site);
        if (!zone) return zone;
        options.context.zone = *zone;
        options.zoneGiven = true;
    }
    if (!m_choices.target.text.isEmpty() && options.targetColumns.isEmpty()) {
        const auto target = m_session.observing().find(m_choices.target.text);
        if (!target) return target;
        options.target = *target;
    }
    if (!m_choices.equinox.text.isEmpty() && m_equinox->isVisibleTo(this)) {
        const auto equinox = readEquinox(m_choices.equinox.text);
        if (!equinox) return equinox;
        options.equinox = *equinox;
    }
    return {};
}

QWidgetList LogSettings::controlsFor(LogRefusal::Setting setting) const {
    using enum LogRefusal::Setting;
    switch (setting) {
    case None: break;
    case Column: return {m_column};
    case Zone: return {m_zone};
    case Order: return {m_order};
    case Numbers: return {m_numbers};
    case Years: return {m_years};
    case Scale: return {m_scale, m_zone};
    case Target: return {m_target, m_targetColumn};
    case Mornings: return {m_mornings};
    case AscensionUnit: return {m_ascensionUnit};
    case Equinox: return {m_equinox};
    }
    return {};
}

QString LogSettings::hintFor(LogRefusal::Setting wanted) const {
    QStringList names;
    for (const QWidget* control : controlsFor(wanted))
        names << inQuotes(control->accessibleName());
    if (names.isEmpty()) return {};
    return '\n' + (names.size() == 1 ? Words::tr("Specify it above, under %1.").arg(names[0])
                                     : Words::tr("Specify it above, under %1 or %2.").arg(names[0], names[1]));
}

} // namespace scaliger
