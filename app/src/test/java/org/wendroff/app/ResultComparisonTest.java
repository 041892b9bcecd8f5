package org.wendroff.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The release corpus lets through what a release may change, and nothing else. */
class ResultComparisonTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            double; {'gamma': [1.0]}; {'gamma': [1.0000000000000004], 'added': 1}
            double; {'used': [-2.0, 2.0], 'beta': [1e-16]}; {'used': [-2.0, 2.0], 'beta': [-3e-16]}
            double; {'weights': ['1.2e-2818']}; {'weights': ['1.2000000000000002e-2818']}
            double; {'reason': 'a', 'check': {'bound': 1e-15}}; {'reason': 'b', 'check': {'bound': 2e-15}}
            double; {'beta': [1.0], 'fit': {'distance': 0.5}}; {'beta': [2.0], 'fit': {'distance': 0.4}}
            5; {'beta': ['2.5']}; {'beta': ['2.5001']}
            """)
    void letsThrough(String precision, String recorded, String result) {
        assertThat(differences(precision, recorded, result)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            /gamma/1; double; {'gamma': [1.0, 1e-20]}; {'gamma': [1.0, 1.00000000001e-20]}
            /gamma; double; {'gamma': [1.0]}; {'gamma': [1.0, 1.0]}
            /gamma/0; double; {'gamma': [1.0]}; {'gamma': ['1.0']}
            /weights/0; double; {'weights': ['1.2e-2818']}; {'weights': ['1.2e-2817']}
            /circuits; double; {'circuits': '1000000000000000'}; {'circuits': '1000000000000001'}
            /reason; double; {'reason': 'a'}; {}
            /check/passed; double; {'check': {'passed': true}}; {'check': {'passed': false}}
            /fit/distance; double; {'fit': {'distance': 0.5}}; {'fit': {'distance': 0.6}}
            /used/0; double; {'used': [1.0], 'fit': {}}; {'used': [1.1], 'fit': {}}
            /dimension; 1; {'dimension': 2}; {'dimension': 3}
            /beta/0; 5; {'beta': ['2.5']}; {'beta': ['2.5002']}
            /beta/0; 5; {'beta': ['0']}; {'beta': ['1e-9']}
            /beta/0; exact; {'beta': ['1/3']}; {'beta': ['2/6']}
            /beta/0; exact; {'beta': ['1000000000000000']}; {'beta': ['1000000000000001']}
            """)
    void namesThePathThatDiffers(String path, String precision, String recorded, String result) {
        assertThat(differences(precision, recorded, result))
                .singleElement()
                .asString()
                .startsWith(path + ":");
    }

    private static List<String> differences(String precision, String recorded, String result) {
        return new ResultComparison("solve --precision " + precision, Run.parse(recorded.replace('\'', '"')))
                .differences(Run.parse(result.replace('\'', '"')));
    }
}
