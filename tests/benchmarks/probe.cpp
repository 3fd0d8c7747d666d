// A plugin that Qt loads into an unchanged program. After each frame has gone to the screen, it prints the time
// and the name and value of every widget painted in it.

#include <QApplication>
#include <QGenericPlugin>
#include <QTimer>
#include <QWidget>

#include <chrono>
#include <cstdio>

class Probe : public QGenericPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID QGenericPluginFactoryInterface_iid FILE "probe.json")

public:
    QObject* create(const QString&, const QString&) override {
        QCoreApplication::instance()->installEventFilter(this);
        return new QObject;
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override {
        auto* widget = event->type() == QEvent::Paint ? qobject_cast<QWidget*>(watched) : nullptr;
        if (!widget) return false;
        if (m_painted.isEmpty()) QTimer::singleShot(0, this, &Probe::print);
        m_painted += '\t' + widget->objectName() + '=' + widget->accessibleDescription().left(8);
        return false;
    }

private:
    void print() {
        const auto now = std::chrono::system_clock::now().time_since_epoch() / std::chrono::microseconds{1};
        std::puts(qUtf8Printable(QString::number(now) + std::exchange(m_painted, {})));
        std::fflush(stdout);
    }

    QString m_painted;
};

#include "probe.moc"
