package org.parallaxkit.internal.material.load;

import org.parallaxkit.internal.material.files.FolderListings;
import org.parallaxkit.internal.material.project.Projects;

/** What has been learnt of folders and projects. One cache serves for as long as their files are taken not to change. */
public record SearchCache(FolderListings listings, Projects projects) {
    public SearchCache() {
        this(new FolderListings(), new Projects());
    }
}
