#include "log_convert/log_output.h"

#include "system/files.h"
#include "system/platform.h"

#include <QFileInfo>

namespace scaliger {

LogOutput::LogOutput(QString path)
    : m_path{std::move(path)}, m_size{QFileInfo{m_path}.size()}, m_modified{QFileInfo{m_path}.lastModified()} {}

Checked<> LogOutput::checkBeforeWriting(const QIODevice* input, qint64 inputBytes, bool json) const {
    QFile old{m_path};
    if (!QFileInfo{m_path}.isFile() || !old.open(QIODevice::ReadOnly)) return {};
    const QByteArray start = old.read(16);
    if (start.startsWith("SIMPLE  ="))
        return Message{Words::tr("%1 is a FITS file, and Scaliger never changes one. Save the log under another name.")
                           .arg(m_path)};
    const auto* file = qobject_cast<const QFile*>(input);
    // A pipe does not say where its bytes come from, but a file of their very size that is not JSON is most likely it.
    const bool isInput = file && (file->isSequential() ? inputBytes == m_size && !start.startsWith('{')
                                                       : isSameFile(file->handle(), old.handle()));
    if (json && isInput)
        return Message{Words::tr("JSON has only the new values, so it would destroy the log. Give -o another file.")};
    return {};
}

Checked<LogTally> LogOutput::write(Converter& converter, LogJob job, QIODevice* input) const {
    Checked<LogTally> tally = LogTally{};
    const Checked<> written = writeInParts(m_path, [&](const ByteSink& sink) {
        job.write = sink;
        tally = converter.convert(job);
        if (input) input->close(); // Windows cannot replace a file that is open.
        if (const QFileInfo now{m_path}; now.isFile() && (now.size() != m_size || now.lastModified() != m_modified))
            tally = changedWhileReadMessage();
        return tally && tally->finished;
    });
    return written ? tally : written.error();
}

} // namespace scaliger
