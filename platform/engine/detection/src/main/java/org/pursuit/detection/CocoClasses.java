package org.pursuit.detection;

import java.util.List;
import java.util.Locale;

/** The 80 classes of COCO (Lin et al.), in the order in which detectors number them. */
public final class CocoClasses {

    public static final List<String> NAMES =
            List.of(("person,bicycle,car,motorcycle,airplane,bus,train,truck,boat,traffic light,fire hydrant,stop sign,"
                            + "parking meter,bench,bird,cat,dog,horse,sheep,cow,elephant,bear,zebra,giraffe,backpack,umbrella,handbag,tie,suitcase,frisbee,skis,"
                            + "snowboard,sports ball,kite,baseball bat,baseball glove,skateboard,surfboard,tennis racket,bottle,wine glass,cup,fork,knife,spoon,bowl,"
                            + "banana,apple,sandwich,orange,broccoli,carrot,hot dog,pizza,donut,cake,chair,couch,potted plant,bed,dining table,toilet,tv,laptop,mouse,"
                            + "remote,keyboard,cell phone,microwave,oven,toaster,sink,refrigerator,book,clock,vase,scissors,teddy bear,hair drier,toothbrush")
                    .split(",", -1));

    private CocoClasses() {}

    /** Whether a wanted class is a found one, in any letter case. A found one that is only a number is also taken as COCO's. */
    public static boolean areOne(String wanted, String found) {
        return plain(wanted).equals(plain(found))
                || (found.matches("[1-7]?\\d")
                        && NAMES.get(Integer.parseInt(found)).equals(plain(wanted)));
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replace('_', ' ').replace("pedestrian", "person");
    }

    /** For a layout that has only numbers: a class's own, or its place here from 1, which suits MOTChallenge's people and cars; or else -1. */
    public static int number(String name) {
        int place = NAMES.indexOf(plain(name));
        return name.matches("\\d{1,6}") ? Integer.parseInt(name) : place < 0 ? -1 : place + 1;
    }
}
