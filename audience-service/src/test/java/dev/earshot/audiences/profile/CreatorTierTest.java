package dev.earshot.audiences.profile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CreatorTierTest {
    @ParameterizedTest
    @CsvSource({
        ",",
        "0, NANO",
        "9999, NANO",
        "10000, MICRO",
        "99999, MICRO",
        "100000, MID",
        "500000, MACRO",
        "999999, MACRO",
        "1000000, MEGA"
    })
    void theTierFollowsTheFollowers(Long followers, CreatorTier tier) {
        assertThat(CreatorTier.of(followers)).isEqualTo(Optional.ofNullable(tier));
    }
}
