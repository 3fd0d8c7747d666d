// The least that a Qt window costs: what Scaliger's start and memory are measured against.

#include <QApplication>
#include <QLabel>

int main(int argc, char** argv) {
    const QApplication application{argc, argv};
    QLabel label{"00:00:00"};
    label.resize(1200, 740);
    label.show();
    return QApplication::exec();
}
