//! The parts of the procedure.

use crate::units::words;

words! {
    /// The parts of the procedure, in order: the wizard's pages and the worksheet's sections.
    Topic {
        Duty = "duty",
        Teeth = "teeth",
        Size = "size",
        Quality = "quality",
        Mounting = "mounting",
        Life = "life",
        Stress = "stress",
        Material = "material",
        CaseDepth = "case-depth",
        Review = "review",
    }
}

impl Topic {
    /// Its short name, its title, and the steps of the procedure that it covers.
    fn names(self) -> [&'static str; 3] {
        match self {
            Self::Duty => ["Duty", "Duty", "1-3"],
            Self::Teeth => ["Teeth", "Pitch and teeth", "4-10"],
            Self::Size => ["Size", "Size and forces", "11-13"],
            Self::Quality => ["Quality", "Quality and tooth form", "16-19"],
            Self::Mounting => ["Mounting", "Mounting, size and rim", "20-24"],
            Self::Life => ["Life", "Life and reliability", "25-31"],
            Self::Stress => ["Stresses", "Stresses", "32-35"],
            Self::Material => ["Material", "Material and safety", "14-15, 36-40"],
            Self::CaseDepth => ["Case depth", "Case depth, to 550 HV unless marked", ""],
            Self::Review => ["Review", "Review", ""],
        }
    }

    pub fn name(self) -> &'static str {
        self.names()[0]
    }

    pub fn title(self) -> String {
        match self.names() {
            [_, title, ""] => title.into(),
            [_, title, steps] => format!("{title} (steps {steps})"),
        }
    }
}
