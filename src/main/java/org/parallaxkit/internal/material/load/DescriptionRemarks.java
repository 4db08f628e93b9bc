package org.parallaxkit.internal.material.load;

import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.material.Remarks;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.material.files.MaterialDescription;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.setting.ValueType;

/** What the user should hear of a material that a model's or an engine's file describes. */
final class DescriptionRemarks {
    private DescriptionRemarks() {}

    static void report(MaterialDescription described, boolean isModelsOwn, Remarks remarks) {
        described.missing().stream()
                .map(MaterialDescription.Missing::reference)
                .distinct()
                .forEach(name -> remarks.warn(Message.of(
                        described.origin() + " names " + name + ", which is not there; ",
                        isModelsOwn
                                ? "put it beside the model"
                                : Message.of(
                                        "restore it, or ",
                                        new Message.Either(
                                                "name the map with a flag such as --albedo-map",
                                                "give another file its role in the list under Maps")))));
        if (!described.leftOut().isEmpty()) {
            remarks.note(Message.of(
                    "of " + described.name() + " in " + described.origin() + ", these are not drawn: ",
                    Message.joined("; ", described.leftOut())));
        }
    }

    /** What a description says that explains the lack of a height map, as parts of a message. */
    static Message whyNoHeight(MaterialDescription described) {
        return Message.of(Stream.concat(
                        described.missing().stream()
                                .filter(lost -> described.maps().isEmpty()
                                        || lost.kind().fills(Role.HEIGHT))
                                .map(lost -> "; " + described.origin() + " names " + lost.reference()
                                        + ", which is not there")
                                .distinct(),
                        described.leftOut().stream()
                                .filter(unused -> described.maps().isEmpty()
                                        && described.missing().isEmpty())
                                .map(property -> Message.of("; not drawn is ", property)))
                .toArray());
    }

    static void reportDepth(MaterialDescription described, Settings settings, OptionalDouble depth, Remarks remarks) {

        if (depth.isPresent() && settings.get(SurfaceSettings.STRENGTH).isEmpty()) {
            remarks.note(Message.of(
                    "took strength " + ValueType.plain(depth.getAsDouble()) + " from " + described.origin() + "; ",
                    SurfaceSettings.STRENGTH.advice(),
                    " sets another"));
        }
    }
}
