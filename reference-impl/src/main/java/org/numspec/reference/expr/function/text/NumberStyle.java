package org.numspec.reference.expr.function.text;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numspec.reference.release.TextTrait;
import org.numspec.reference.settings.Context;

/**
 * How a locale writes numbers.
 *
 * @param separator what stands between groups of digits, if anything
 * @param laterGroups the digits in each group but the three nearest to the point
 */
record NumberStyle(char point, String separator, int laterGroups) {
  private static final int FIRST_GROUP = 3;
  static final NumberStyle DEFAULT = new NumberStyle('.', ",", FIRST_GROUP);
  private static final Map<String, NumberStyle> BY_LOCALE = new HashMap<>();

  static {
    define(
        new NumberStyle('.', ",", 3),
        "ar_AE ar_BH ar_DZ ar_EG ar_IN ar_IQ ar_JO ar_KW ar_LB ar_LY ar_MA ar_OM "
            + "ar_QA ar_SD ar_SY ar_TN ar_YE en_AU en_CA en_GB en_NZ en_PH en_US en_ZA "
            + "en_ZW es_US gu_IN he_IL hi_IN ja_JP ko_KR ms_MY th_TH ur_PK zh_CN zh_HK "
            + "zh_TW");
    define(new NumberStyle(',', " ", 3), "cs_CZ et_EE fi_FI lv_LV mk_MK ru_RU sk_SK sv_FI sv_SE");
    define(
        new NumberStyle(',', ".", 3),
        "be_BY da_DK de_BE de_DE de_LU es_AR fo_FO hu_HU id_ID is_IS lt_LT mn_MN "
            + "nb_NO no_NO ro_RO ru_UA sq_AL tr_TR uk_UA vi_VN");
    define(
        new NumberStyle(',', "", 3),
        "ca_ES de_AT el_GR eu_ES fr_BE fr_CA fr_CH fr_FR fr_LU gl_ES hr_HR it_IT "
            + "nl_BE nl_NL pl_PL pt_BR pt_PT sl_SI");
    define(new NumberStyle('.', "", 3), "ar_SA sr_RS");
    define(new NumberStyle(',', "\0", 3), "bg_BG");
    define(new NumberStyle(',', ".", 3), "es_BO es_CL es_CO es_EC es_ES es_PY es_UY es_VE");
    define(new NumberStyle(',', "'", 3), "it_CH rm_CH");
    define(new NumberStyle('.', ",", 2), "en_IN ta_IN te_IN");
    define(new NumberStyle('.', "'", 3), "de_CH");
    define(new NumberStyle(',', " ", 3), "es_CR");
    define(new NumberStyle('.', ",", 3), "es_DO es_GT es_HN es_MX es_NI es_PA es_PE es_PR es_SV");
  }

  private static void define(NumberStyle style, String locales) {
    for (String locale : locales.split(" ")) {
      BY_LOCALE.put(locale.toLowerCase(Locale.ROOT), style);
    }
  }

  /** The style of the locale with this name, in any case. */
  static @Nullable NumberStyle of(Context context, String locale) {
    String name = locale.toLowerCase(Locale.ROOT);
    NumberStyle style = BY_LOCALE.get(name);
    if (style == null
        || context.has(TextTrait.SPANISH_LOCALES_GROUP)
        || !name.startsWith("es_")
        || name.equals("es_ar")
        || name.equals("es_us")) {
      return style;
    }
    return new NumberStyle(name.equals("es_cr") ? '.' : style.point, "", FIRST_GROUP);
  }

  /** Rewrites plain notation. As a server does, it trusts that the number has so many places. */
  String write(String plain, int places) {
    int wholeEnd = plain.length() - (places > 0 ? places + 1 : 0);
    StringBuilder text = new StringBuilder(plain);
    if (places > 0) {
      text.setCharAt(wholeEnd, point);
    }
    int wholeStart = plain.startsWith("-") ? 1 : 0;
    for (int at = wholeEnd - FIRST_GROUP; at > wholeStart; at -= laterGroups) {
      text.insert(at, separator);
    }
    return text.toString();
  }
}
