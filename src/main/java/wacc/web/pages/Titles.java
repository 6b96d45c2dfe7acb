package wacc.web.pages;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import wacc.files.InputException;
import wacc.study.read.LoadedStudy;
import wacc.text.Phrase;
import wacc.workbench.Desk;

/** The studies by their titles. Those that ship with the program do not change, so each is read once. */
final class Titles {
    private final Map<String, LoadedStudy> shipped = new ConcurrentHashMap<>();

    Map<String, LoadedStudy> shipped() {
        return shipped;
    }

    /** The user's own come first. One that cannot be read is left out. */
    Map<String, Phrase> all(Desk desk) {
        Map<String, Phrase> own = new LinkedHashMap<>();
        Map<String, Phrase> others = new LinkedHashMap<>();
        for (String name : desk.catalogue().names()) {
            try {
                if (desk.shelf().isOwn(name)) {
                    own.put(name, desk.catalogue().load(name).study().title());
                } else {
                    others.put(
                            name,
                            shipped.computeIfAbsent(name, desk.catalogue()::load)
                                    .study()
                                    .title());
                }
            } catch (InputException e) {
                // The home page says what is wrong with it.
            }
        }
        own.putAll(others);
        return own;
    }
}
