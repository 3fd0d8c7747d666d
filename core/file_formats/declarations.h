#pragma once

#include "file_formats/file_start.h"
#include "file_formats/time_statement.h"

namespace scaliger {

/// What a keyword or a remark outside the table says about the times.
struct Declaration {
    qint64 line = 0;
    bool isKeyword = false; ///< A keyword, such as TIMESYS, outranks a remark.
    TimeStatement statement;
};

/// Returns nullopt if the line says nothing about the file's times.
std::optional<Declaration> declarationIn(const FileStart::Line& line);

/// Returns every zone, time scale and light time that the line mentions, whatever its other words are.
std::vector<TimeStatement> mentionsIn(const FileStart::Line& line);

/// Returns what a cell says if it is nothing but a zone, a time scale or a light time, such as "CEST" or "(helio)".
TimeStatement statementOfCell(const QString& cell);

} // namespace scaliger
