package org.parallaxkit.internal.viewer.workbench;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.parallaxkit.internal.config.IgnoredSetting;
import org.parallaxkit.internal.config.ShaderOutput;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.render.Assets;
import org.parallaxkit.internal.setting.Settings;

/** Tells the user when a setting comes to have no effect. */
final class SettingWarnings {
    private final Messages messages;
    private final Set<String> noticed = new HashSet<>();
    private Settings before = Settings.NONE;
    private List<IgnoredSetting> known = List.of();

    SettingWarnings(Messages messages) {
        this.messages = messages;
    }

    /** Returns whether there was anything to tell. */
    boolean update(Assets assets, Settings settings) {
        if (settings.equals(before)) {
            return false;
        }
        Settings changed = Settings.NONE.changedAs(before, settings);
        before = settings;
        List<IgnoredSetting> ignored = assets.ignored(settings, ShaderOutput.COLOUR);
        // The settings of one variant are kept while another is tried, and the panel then hides them.
        List<Message> lines = IgnoredSetting.messages(ignored.stream()
                .filter(each -> !known.contains(each))
                .filter(each -> changed.has(each.setting()) || !ShaderSettings.OF_VARIANT.contains(each.setting()))
                .toList());
        lines.forEach(line -> messages.remark(Message.of("warning: ", line)));
        known = ignored;
        List<String> notices =
                assets.notices(settings).stream().filter(noticed::add).toList();
        notices.forEach(notice -> messages.remark(Message.of(notice)));
        return !lines.isEmpty() || !notices.isEmpty();
    }
}
