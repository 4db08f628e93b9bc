package org.parallaxkit.internal.viewer.workbench;

import java.util.Arrays;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.material.LayerSettings;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.setting.Advice;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.viewer.gui.Widgets;

/** Words a message for the window, where the user has the panel's controls and no flags. */
final class ControlNames {
    private ControlNames() {}

    static String worded(Message message) {
        return message.worded(part -> part instanceof Advice advice
                ? control(advice)
                : part instanceof Message.Either either ? either.inWindow() : part.toString());
    }

    private static String control(Advice advice) {
        Setting<?> setting = advice.setting();
        if (Arrays.stream(Role.values()).map(MaterialSettings::mapOf).anyMatch(setting::equals)) {
            return (advice.value().isEmpty() ? "" : "\"" + MapList.UNUSED + "\" in ") + "the list under Maps";
        }
        if (setting.equals(LayerSettings.SPLAT_MAP)) {
            return "the brush under Layers";
        }
        String value = advice.value().isEmpty() ? "" : ": " + (advice.value().equals("false") ? "off" : advice.value());
        return Arrays.stream(PanelSection.values())
                .filter(section -> section.settings.contains(setting))
                .map(section -> "\"" + Widgets.labelOf(setting) + value + "\" under " + section.name)
                .findFirst()
                .orElse("the command line's " + advice);
    }
}
