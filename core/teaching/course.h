#pragma once

#include "text/words.h"

#include <QMap>
#include <QStringList>

namespace scaliger {

QString lessonTitle(const QString& name);
/// Returns the text of each step of a lesson. A name in braces, such as {J}, stands for a number.
QStringList lessonSteps(const QString& name);

using LessonNumbers = QMap<QString, QString>;
/// Replaces the names in braces, from `numbers` or else from the numbers that depend on no date.
QString withNumbers(QString text, LessonNumbers numbers = {});

} // namespace scaliger
