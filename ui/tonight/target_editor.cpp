#include "catalogue/target_names.h"
#include "ui/tonight/views.h"
#include "ui/widgets/form.h"

namespace scaliger {

void editTarget(QWidget* parent, Session& session, const Target& target) {
    auto* form = new Form;
    QLineEdit* name = named(form->addLine(Words::tr("Name"), target.name), "targetName");
    QLineEdit* coordinates = nullptr;
    if (const auto* star = std::get_if<FixedStar>(&target.object))
        coordinates = named(form->addLine(Words::tr("Coordinates (J2000)"),
                                          coordinatesText(Equatorial::of(star->direction)), "05:35:17 -05:23:28"),
                            "targetCoordinates");
    const auto lastSeen = std::make_shared<Target>(target); // Another window may rename it meanwhile.
    const auto save = [=, &session, shownCoordinates = coordinates ? coordinates->text() : QString{}] {
        Target edited = target;
        edited.name = name->text().simplified();
        if (!form->check(name, edited.name.isEmpty() ? Message{Words::tr("Give the target a name.")}
                                                     : checkLength(edited.name)))
            return false;
        // Coordinates that were not touched keep all their digits, and a catalogue's star keeps its proper motion.
        if (coordinates && coordinates->text() != shownCoordinates) {
            const auto place = readCoordinates(coordinates->text());
            if (!form->check(coordinates, place)) return false;
            edited = fixedTarget(edited.name, *place);
        }
        Observing& observing = session.observing();
        if (!observing.isListed(target.key())) return form->check(name, observing.addTargets({edited}));
        const Checked<> replaced = observing.replaceTarget(*lastSeen, edited);
        const auto listed = std::ranges::find(observing.targets(), target.key(), &Target::key);
        const bool isListed = listed != observing.targets().end();
        if (replaced || (isListed && listed->name == lastSeen->name)) return form->check(name, replaced);
        if (isListed) {
            *lastSeen = *listed;
            return form->check(
                name,
                Message{Words::tr(
                            "Another Scaliger window has renamed this target %1. Save again to use your name instead.")
                            .arg(inQuotes(listed->name))});
        }
        return form->check(name,
                           Message{replaced.error().text + ' ' + Words::tr("Save again to add yours to the list.")});
    };
    openFormDialog(parent, Words::tr("Edit the target"), form, Words::tr("Save"), save);
    name->selectAll();
    name->setFocus();
}

} // namespace scaliger
