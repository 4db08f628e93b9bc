// {{licence}}

using UnityEditor.Build;

namespace ParallaxKit
{
    /// <summary>Bakes before each build, because a build in batch mode never gives the editor the idle time in which it would.</summary>
    class ParallaxBuild : BuildPlayerProcessor
    {
        public override void PrepareForBuild(BuildPlayerContext context)
        {
            ParallaxAssets.BakeAll();
        }
    }
}
