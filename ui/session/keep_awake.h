#pragma once

#include <QObject>
#include <functional>
#include <vector>

#include "text/words.h"

namespace scaliger {

/// Asks the desktop to keep the screen on while this object exists.
class KeepAwake : public QObject {
public:
    /// `refused` is called later if nothing agreed to keep the screen on.
    explicit KeepAwake(std::function<void()> refused);
    ~KeepAwake() override;
    static QString refusalText() {
        return Words::tr(
            "Scaliger cannot keep the screen on here. Turn the screensaver off in your desktop’s settings.");
    }

private:
    void askScreenSavers();
    void noteAnswer();

    std::function<void()> m_refused;
    std::vector<std::function<void()>> m_releases; ///< One for each request that was granted.
    int m_answersAwaited = 0;
};

} // namespace scaliger
